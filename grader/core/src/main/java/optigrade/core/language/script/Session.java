package optigrade.core.language.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import optigrade.core.report.page.Visible;
import optigrade.core.run.Interpreter;
import optigrade.runner.FaultException;
import optigrade.runner.Meter;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import optigrade.runner.wire.Garbled;
import org.jspecify.annotations.Nullable;

/**
 * The conversation with one submission's runner. The two take turns: a request is followed by its
 * reply, and before that the runner may make requests of its own. The runner's student code could
 * forge any message, so none is a verdict.
 *
 * <p>The grader's messages start with a verb and the meter's three counts. The runner's start with
 * a verb, the count of evaluations, and the values of a logged function since its last message.
 */
final class Session implements AutoCloseable {
  /** The runners know these by their positions, from 0. */
  enum Verb {
    /** Either way: a value. From the runner, then the positions of the arguments that changed. */
    RETURN,
    /** Either way: a cause and its detail. From the runner, then frames, and positions as above. */
    FAULT,
    /** To the runner: a function's name or an object, a method, the count of outputs, arguments. */
    CALL,
    /** From the runner: a {@link Datum.Callback}'s reference, and arguments. */
    CALLBACK,
    /** To the runner, with no reply: {@link Dialect#define} of each new function. */
    DEFINE,
    /** From the runner, with no reply: the key of a step that may be left out, or "" after it. */
    STEP,
    /** From the runner, with no reply: the frames that it was in when it was asked to end. */
    WHERE,
    /** To the runner: {@link Dialect#load}, and the keys of the steps to leave out. */
    LOAD,
    /**
     * To the runner, with no reply: the room for printed text, and a repair's change or nothing.
     */
    FORGET,
    /** To the runner: a question of the dialect's own. */
    ASK,
    /** To the runner, with no reply: no more printed text is kept until it is told to forget. */
    QUIET
  }

  /** Answers what a runner asks for. */
  interface Host {
    Datum callback(int reference, List<Datum> arguments);

    /** Learns which arguments the outermost call changed. */
    void changed(List<Datum> positions) throws Garbled;
  }

  private static final Verb[] VERBS = Verb.values();
  private static final int MAX_DEPTH = 20;
  private static final int MAX_FRAMES = 8;
  private static final int MAX_DETAIL = 600;

  /** Each step that is left out has cost a new interpreter, and up to a call's time. */
  private static final int MOST_STEPS_LEFT_OUT = 6;

  private final Interpreter interpreter;
  private final Datum load;
  private final Definitions definitions;
  private final Host host;
  private final List<String> leftOut = new ArrayList<>();
  private Datum loaded = new Datum.Nothing();
  private Datum change = new Datum.Nothing();
  private @Nullable Meter meter;
  private List<Fault.Frame> lastSeen = List.of();
  private String step = "";
  private boolean greeted;
  private boolean quiet;
  private int depth;

  Session(Interpreter interpreter, Datum load, Definitions definitions, Host host) {
    this.definitions = definitions;
    this.interpreter = interpreter;
    this.load = load;
    this.host = host;
  }

  void countWith(Meter next) {
    meter = next;
  }

  /** Drops the student's state. Until the next time, their code has this change, or nothing. */
  void forget(Datum nextChange) {
    change = nextChange;
    interpreter.nextExercise();
    if (interpreter.isRunning() && greeted) {
      send(Verb.FORGET, new Datum.Whole(interpreter.printingRoom()), change);
    }
  }

  /** Returns the runner's reply to the sources. */
  Datum loaded() {
    Reply reply = underLimits(() -> Reply.of(new Value.Scalar(0)));
    if (reply.fatal()) {
      throw new IllegalStateException("The sources could not be read: " + reply.answer());
    }
    return loaded;
  }

  /**
   * Does the work of one call. If the interpreter is stopped in a step that may be left out, or
   * from outside, the work is done again in a new one.
   */
  Reply underLimits(Supplier<Reply> work) {
    boolean retried = false;
    while (true) {
      Reply reply = attempt(work);
      Optional<Fault> stop = interpreter.endCall();
      if (stop.isEmpty()) {
        return interpreter.withPrinted(reply);
      }
      if (!retried && interpreter.wasKilledFromOutside()) {
        retried = true;
      } else if (!step.isEmpty() && leftOut.size() < MOST_STEPS_LEFT_OUT) {
        leftOut.add(step);
        interpreter.nextExercise();
      } else {
        Fault fault = stop.get();
        boolean timed =
            (fault.cause() == Fault.Cause.CPU_TIME || fault.cause() == Fault.Cause.WALL_TIME)
                && !fault.ranOutOfTotalTime();
        return interpreter.withPrinted(
            Reply.of(timed ? new Fault(fault.cause(), fault.detail(), lastSeen) : fault));
      }
    }
  }

  private Reply attempt(Supplier<Reply> work) {
    step = "";
    lastSeen = List.of();
    meter = null;
    try {
      if (!interpreter.isRunning()) {
        interpreter.start();
        definitions.clear();
        greeted = false;
      }
      interpreter.beginCall();
      if (!greeted) {
        greeted = true;
        loaded = request(Verb.LOAD, load, Datum.texts(leftOut));
        send(Verb.FORGET, new Datum.Whole(interpreter.printingRoom()), change);
        interpreter.beginCall();
      }
      return work.get();
    } catch (FaultException e) {
      return Reply.of(e.fault());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Sends a request, and serves the runner until it replies.
   *
   * @throws FaultException if it gives no value
   */
  Datum request(Verb verb, Datum... values) {
    if (depth >= MAX_DEPTH) {
      interpreter.stop(new Fault(Fault.Cause.RECURSION, "", List.of()));
    }
    failIfStopped();
    if (depth > 0) {
      // A loop that goes through the grader at each evaluation mostly waits for messages. So each
      // call within it starts the clocks anew, and the exercise's total bounds them all.
      interpreter.beginCall();
    }
    send(verb, values);
    depth++;
    try {
      while (true) {
        byte[] frame = interpreter.receive();
        Optional<Datum> reply = frame == null ? Optional.empty() : handle(frame);
        if (frame == null || reply.isPresent()) {
          failIfStopped();
          return reply.orElseThrow();
        }
      }
    } catch (Garbled e) {
      interpreter.stop(new Fault(Fault.Cause.GARBLED, "", List.of()));
      throw new FaultException(interpreter.stopped().orElseThrow());
    } finally {
      depth--;
    }
  }

  private void failIfStopped() {
    Optional<Fault> stop = interpreter.stopped();
    if (stop.isPresent()) {
      throw new FaultException(stop.get());
    }
  }

  /** Returns the value if the frame is the reply. */
  private Optional<Datum> handle(byte[] frame) throws Garbled {
    List<Datum> message = new Datum.Items(DatumCodec.read(frame)).asItems(4);
    int verb = message.get(0).asWhole();
    if (verb < 0 || verb >= VERBS.length) {
      throw new Garbled("No verb " + verb);
    }
    Datum body = message.get(3);
    if (VERBS[verb] == Verb.WHERE) {
      lastSeen = frames(body);
      return Optional.empty();
    }
    failIfStopped();
    count(message.get(1).asWhole(), message.get(2).asItems());
    switch (VERBS[verb]) {
      case RETURN -> {
        noteAnswer(frame, body.asItems(2).get(1));
        return Optional.of(body.asItems().get(0));
      }
      case FAULT -> {
        noteAnswer(frame, body.asItems(4).get(3));
        Fault fault = fault(body.asItems());
        if (fault.cause().fatal()) {
          interpreter.stop(fault);
        }
        throw new FaultException(fault);
      }
      case CALLBACK -> callback(body.asItems(2).get(0).asWhole(), body.asItems().get(1).asItems());
      case STEP -> {
        step = Visible.cut(body.asText(), 5000);
        interpreter.beginCall();
      }
      default -> throw new Garbled("Not something that a runner says");
    }
    return Optional.empty();
  }

  private void noteAnswer(byte[] frame, Datum changed) throws Garbled {
    if (depth == 1) {
      interpreter.countAnswer(frame.length);
      host.changed(changed.asItems());
    }
  }

  /** Each row of the log is a point followed by its value. */
  private void count(int spent, List<Datum> log) throws Garbled {
    if (meter == null) {
      return;
    }
    for (Datum entry : log.subList(0, Math.min(log.size(), Meter.MAX_LOG))) {
      double[] row = entry.as(Datum.Vector.class).column().entries();
      if (row.length == 0) {
        throw new Garbled("An empty entry of the log");
      }
      meter.loggedElsewhere(
          Matrix.column(Arrays.copyOf(row, row.length - 1)).simple(), row[row.length - 1]);
    }
    meter.spentElsewhere(spent);
  }

  private void callback(int reference, List<Datum> arguments) {
    try {
      send(Verb.RETURN, host.callback(reference, arguments));
    } catch (FaultException e) {
      failIfStopped();
      send(
          Verb.FAULT, new Datum.Text(e.fault().cause().name()), new Datum.Text(e.fault().detail()));
    }
  }

  private Fault fault(List<Datum> body) throws Garbled {
    String name = body.get(0).asText();
    Fault.Cause cause =
        Arrays.stream(Fault.Cause.values())
            .filter(known -> known.name().equals(name) && known != Fault.Cause.ITERATIONS)
            .findFirst()
            .orElseThrow(() -> new Garbled("No such cause"));
    String detail =
        cause == Fault.Cause.EVALUATIONS && meter != null
            ? Integer.toString(meter.budget())
            : Visible.cut(body.get(1).asText(), MAX_DETAIL);
    return new Fault(cause, detail, frames(body.get(2)));
  }

  private static List<Fault.Frame> frames(Datum list) throws Garbled {
    List<Fault.Frame> frames = new ArrayList<>();
    for (Datum frame : list.asItems().subList(0, Math.min(list.asItems().size(), MAX_FRAMES))) {
      frames.add(frame.asFrame());
    }
    return frames;
  }

  private void send(Verb verb, Datum... values) {
    if (verb == Verb.FORGET) {
      quiet = false;
    } else if (!quiet && verb != Verb.LOAD && interpreter.hasPrintedEnough()) {
      quiet = true;
      write(Verb.QUIET, List.of());
    }
    List<Datum> unsent = definitions.takeUnsent();
    if (!unsent.isEmpty()) {
      write(Verb.DEFINE, unsent);
    }
    write(verb, List.of(values));
  }

  @SuppressWarnings("EnumOrdinal") // The runners ship with this class, and nothing is stored.
  private void write(Verb verb, List<Datum> values) {
    List<Datum> message = new ArrayList<>();
    message.add(new Datum.Whole(verb.ordinal()));
    message.add(new Datum.Whole(meter == null ? 0 : meter.spent()));
    message.add(new Datum.Whole(meter == null ? 0 : meter.solvedAfter()));
    message.add(new Datum.Whole(meter == null ? 0 : meter.budget()));
    message.addAll(values);
    interpreter.send(DatumCodec.write(message));
  }

  @Override
  public void close() {
    interpreter.close();
  }
}
