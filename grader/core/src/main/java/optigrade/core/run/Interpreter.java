package optigrade.core.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import optigrade.runner.Child;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Reply;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter of one submission, held to the course's limits. It exchanges frames of bytes, and
 * what it writes between them is printed text. After it has been stopped, it can be started anew.
 */
public final class Interpreter implements AutoCloseable {
  /** Memory cannot be filled in less time, so a faster reply needs no look at it. */
  private static final long QUICK_NANOS = 5_000_000;

  /**
   * How to start a runner. It reads a token, and sends an empty frame when it is idle.
   *
   * @param visible what it may read under bubblewrap, beside the system's libraries
   */
  public record Command(List<String> words, Map<String, String> environment, List<Path> visible) {}

  private final Launch launch;
  private final Command command;
  private @Nullable InterpreterProcess process;
  private LimitMonitor monitor;
  private Printed printed;
  private String text = "";
  private long idleMegabytes;
  private long lastFrame;
  private boolean inCall;
  private boolean killedFromOutside;
  private @Nullable Fault stop;

  public Interpreter(Launch launch, Command command) {
    this.launch = launch;
    this.command = command;
    this.monitor = new LimitMonitor(launch.limits());
    this.printed = new Printed(launch.limits());
  }

  public boolean isRunning() {
    return process != null;
  }

  /** Starts the process. A failure is never a student's, and its message is the process's own. */
  public void start() throws IOException {
    InterpreterProcess started = new InterpreterProcess(launch, command, this::mustEnd);
    synchronized (this) {
      process = started;
      idleMegabytes = Usage.peakMegabytes(started.handle());
      stop = null;
      killedFromOutside = false;
      text = "";
      monitor.nextChild();
    }
  }

  /** Returns how many characters an exercise's printing is worth sending. */
  public int printingRoom() {
    return Printed.room(launch.limits());
  }

  /** Returns whether anything more that this exercise prints would be dropped. */
  public boolean hasPrintedEnough() {
    return printed.isFilledBy(text);
  }

  /** Gives the next exercise its own allowance of time and printed text. */
  public synchronized void nextExercise() {
    monitor = new LimitMonitor(launch.limits());
    printed = new Printed(launch.limits());
  }

  /** Starts the clocks of one call. */
  public synchronized void beginCall() {
    inCall = true;
    lastFrame = System.nanoTime();
    monitor.resume();
  }

  /** Stops the clocks, and returns why the process was stopped if it was. It is then gone. */
  public Optional<Fault> endCall() {
    Optional<Fault> stopped;
    synchronized (this) {
      inCall = false;
      stopped = stopped();
    }
    stopped.ifPresent(fault -> close());
    return stopped;
  }

  /** Returns a call's reply with what it printed. */
  public Reply withPrinted(Reply reply) {
    String all = text;
    text = "";
    return reply.answer() instanceof Fault fault && reply.fatal()
        ? printed.stopped(fault, all)
        : new Reply(reply.answer(), reply.modified(), reply.log(), printed.keep(all));
  }

  /** Sends a message after its length, a little-endian double. */
  public void send(byte[] message) {
    Objects.requireNonNull(process)
        .write(
            ByteBuffer.allocate(Double.BYTES + message.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(message.length)
                .put(message)
                .array());
  }

  /** Returns the next frame, or null if the process has ended or must. See {@link #stopped}. */
  public byte @Nullable [] receive() {
    InterpreterProcess running = Objects.requireNonNull(process);
    byte[] frame = null;
    try {
      frame = running.next();
    } catch (IOException e) {
      stop(new Fault(Fault.Cause.GARBLED, "", List.of()));
    }
    text = printed.cut(text + running.frames().takeStray());
    long now = System.nanoTime();
    if (frame == null && stopped().isEmpty()) {
      int status = running.exitStatus().orElse(Child.CUT_OFF);
      killedFromOutside = stopped().isEmpty() && ChildSubject.SIGNALLED.contains(status);
      stop(
          status == Child.CUT_OFF
              ? new Fault(Fault.Cause.GARBLED, "", List.of())
              : new Fault(Fault.Cause.EXIT, Integer.toString(status), List.of()));
    } else if (now - lastFrame > QUICK_NANOS && isOversized(running.handle())) {
      stop(new Fault(Fault.Cause.MEMORY, "", List.of()));
    }
    lastFrame = now;
    return frame;
  }

  /** Counts an answer towards what an exercise may make the grader keep. */
  public synchronized void countAnswer(int bytes) {
    monitor.countReply(bytes);
  }

  /** Gives the process up for this reason, unless there is one already. */
  public synchronized void stop(Fault reason) {
    stop = stop == null ? reason : stop;
  }

  public synchronized Optional<Fault> stopped() {
    return Optional.ofNullable(stop);
  }

  /** Ctrl-C, a scheduler or a machine short of memory is no fault of the student's. */
  public boolean wasKilledFromOutside() {
    return killedFromOutside;
  }

  private synchronized boolean mustEnd(ProcessHandle handle) {
    if (inCall && stop == null) {
      stop =
          isOversized(handle)
              ? new Fault(Fault.Cause.MEMORY, "", List.of())
              : monitor.check(() -> handle).orElse(null);
    }
    return inCall && stop != null;
  }

  private boolean isOversized(ProcessHandle handle) {
    return Usage.peakMegabytes(handle) > idleMegabytes + launch.limits().memoryMegabytes();
  }

  @Override
  public void close() {
    if (process != null) {
      process.kill();
      process = null;
    }
  }
}
