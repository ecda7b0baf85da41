package optigrade.runner;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Reply;
import optigrade.runner.wire.Event;
import optigrade.runner.wire.EventCodec;
import optigrade.runner.wire.Frames;
import optigrade.runner.wire.Request;
import optigrade.runner.wire.RequestCodec;

/**
 * The child JVM's main class. It performs calls and says how they are going. It keeps no deadline
 * of its own, and ends as soon as either pipe closes, which is also when the grader is killed.
 *
 * <p>What every child runs has no lambdas, since linking the first costs a new JVM about 10 ms.
 */
public final class Child {
  /** The exit status when the heap is too full even to say so. */
  public static final int OUT_OF_MEMORY = 213;

  /** The exit status when student code has closed or drained the pipes. */
  public static final int CUT_OFF = 214;

  /** The argument that turns on {@link PortableSandbox}. */
  public static final String PORTABLE = "portable";

  private static final long PULSE_NANOS = 100_000_000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final byte[] token = new byte[Frames.TOKEN_BYTES];
  private final Thread caller = Thread.currentThread();
  private final Frames requests;
  private final byte[] stillThere;
  private final Properties properties = (Properties) System.getProperties().clone();

  private final Leftovers leftovers;

  private Request.Load load = new Request.Load(Map.of(), List.of(), 0, 0);
  private Invoker invoker = new Invoker(StudentLoader.maker(Map.of()), 0);
  private volatile Console console = Console.install(0);

  /** Counts the starts and the ends of calls, so it is odd while one is in flight. */
  private volatile long turn;

  private volatile boolean returned;

  private Child(InputStream in) throws IOException {
    new DataInputStream(in).readFully(token);
    requests = new Frames(in, token);
    stillThere = Frames.wrap(token, EventCodec.write(new Event.Ready()));
    Thread pulse =
        new Thread("pulse") {
          @Override
          public void run() {
            watch();
          }
        };
    pulse.setDaemon(true);
    pulse.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                exiting();
              }
            });
    leftovers = new Leftovers();
  }

  public static void main(String[] args) throws IOException {
    PrintStream errors = System.err;
    try {
      Child child = new Child(new FileInputStream(FileDescriptor.in));
      if (List.of(args).contains(PORTABLE)) {
        PortableSandbox.install();
      }
      child.serve();
      child.end();
    } catch (OutOfMemoryError e) {
      Runtime.getRuntime().halt(OUT_OF_MEMORY);
    } catch (Throwable e) {
      e.printStackTrace(errors);
    } finally {
      Runtime.getRuntime().halt(CUT_OFF);
    }
  }

  private void serve() throws IOException {
    prepareForFullHeap();
    out.write(stillThere);
    RequestCodec reader = new RequestCodec();
    for (byte[] frame = requests.next(); frame != null; frame = requests.next()) {
      Request request = reader.read(frame);
      if (request instanceof Request.Perform perform) {
        perform(perform);
      } else {
        load = request instanceof Request.Load next ? next : load;
        forget();
      }
    }
  }

  /** Links the code that reports a full heap while there is still room to do so. */
  private static void prepareForFullHeap() {
    Invoker.Maker full =
        new Invoker.Maker() {
          @Override
          public Object make(String className, List<Object> settings) {
            throw new OutOfMemoryError();
          }
        };
    new Invoker(full, 0)
        .perform("", new Call.Plain(Invocation.of(Runnable.class, "run"), 1, null, null));
    Faults.reserveHeap();
  }

  private void forget() {
    System.setProperties((Properties) properties.clone());
    Locale.setDefault(Locale.US);
    console = Console.install(load.outputCharacters());
    invoker = new Invoker(StudentLoader.maker(load.classes(), load.given()), load.evaluations());
  }

  private void perform(Request.Perform perform) throws IOException {
    for (Call call : perform.calls()) {
      returned = false;
      nextTurn();
      Reply reply = invoker.perform(perform.className(), call);
      Thread.interrupted();
      if (!reply.fatal() && leftovers.count() > 0) {
        returned = true;
        if (!leftovers.settle()) {
          reply = Reply.of(new Fault(Fault.Cause.THREADS, "", List.of()));
        }
      }
      if (answer(reply).fatal()) {
        return;
      }
    }
  }

  private synchronized Reply answer(Reply bare) throws IOException {
    Reply reply = console.complete(bare);
    nextTurn();
    send(new Event.Answered(reply, leftovers.idle()));
    return reply;
  }

  private synchronized void nextTurn() {
    turn = turn + 1;
  }

  private synchronized void send(Event event) throws IOException {
    out.write(Frames.wrap(token, EventCodec.write(event)));
  }

  private void end() {
    try {
      PortableSandbox.endDescendants();
    } finally {
      Runtime.getRuntime().halt(CUT_OFF);
    }
  }

  private void watch() {
    long before = 0;
    while (true) {
      LockSupport.parkNanos(PULSE_NANOS);
      Thread.interrupted();
      long now = turn;
      try {
        if (now % 2 == 1 && now == before) {
          pulseOrKnock(now);
        }
      } catch (IOException | OutOfMemoryError e) {
        // With a full heap, this is how the failure to write shows.
        end();
      }
      before = now;
    }
  }

  /** During a call, only a write can show that the grader is gone. A knock needs no heap. */
  private void pulseOrKnock(long when) throws IOException {
    try {
      pulse(when);
    } catch (OutOfMemoryError | LinkageError e) {
      synchronized (this) {
        out.write(stillThere);
      }
    }
  }

  private void pulse(long when) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    Event.Pulse pulse =
        new Event.Pulse(
            PortableSandbox.Self.HANDLE.info().totalCpuDuration().orElse(Duration.ZERO).toMillis(),
            leftovers.count(),
            (int) (100 * (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory()),
            returned,
            Faults.outerFrames(caller.getStackTrace()),
            console.printed());
    synchronized (this) {
      if (turn == when && console.keyboardWasRead()) {
        answer(Reply.of(new Fault(Fault.Cause.KEYBOARD, "", List.of())));
      } else if (turn == when) {
        send(pulse);
      }
    }
  }

  private void exiting() {
    List<Fault.Frame> frames = List.of();
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      for (StackTraceElement frame : stack) {
        if (frame.getClassName().equals("java.lang.Shutdown")) {
          frames = Faults.frames(stack);
        }
      }
    }
    try {
      send(new Event.Exiting(frames, console.printed()));
    } catch (IOException e) {
      // The grader still sees the exit status.
    }
    PortableSandbox.endDescendants();
  }
}
