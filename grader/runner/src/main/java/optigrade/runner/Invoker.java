package optigrade.runner;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;

/**
 * Performs a {@link Call} on a class of any role, and turns what comes of it into a {@link Reply}.
 */
public final class Invoker {
  /** Makes an instance of an exercise's class, from what its constructor takes. */
  public interface Maker {
    Object make(String className, List<Object> settings) throws ReflectiveOperationException;

    /** Learns that a call, or another try at it, begins and is counted by this meter. */
    default void begin(Meter meter) {}

    /** Learns which object stands for a {@link Value.Function} or for {@link Value.Equations}. */
    default void given(Object object, Value function) {}
  }

  /** A loop that takes more steps than this beyond its limit has not merely miscounted. */
  private static final int OVERRUN = 2;

  /** Evaluations enough for one iteration of most right loops, even with a search of 51 trials. */
  private static final int EACH_ITERATION = 64;

  private final Instances instances;
  private final int evaluations;

  /** Allows a small call this many evaluations of its function and parts, and a large one more. */
  public Invoker(Maker maker, int evaluations) {
    this.instances = new Instances(maker);
    this.evaluations = evaluations;
  }

  /** Returns a maker of the classes in one package, through their public constructors. */
  public static Maker classesOf(ClassLoader loader, String packageName) {
    return new Maker() {
      @Override
      public Object make(String className, List<Object> settings)
          throws ReflectiveOperationException {
        return construct(Class.forName(packageName + "." + className, true, loader), settings);
      }
    };
  }

  /** Calls the public constructor that takes exactly these objects. */
  private static Object construct(Class<?> type, List<Object> settings)
      throws ReflectiveOperationException {
    Class<?>[] types = new Class<?>[settings.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = settings.get(i).getClass();
    }
    return type.getConstructor(types).newInstance(settings.toArray());
  }

  /** Performs one call. Whatever the class throws becomes a fault. */
  public Reply perform(String className, Call call) {
    int budget = budget(call);
    Call.Shake shake = call.shake();
    if (shake != null) {
      Random noise = new Random(shake.seed());
      return perform(
          className,
          call,
          new Meter(budget, budget, () -> 1 + shake.size() * (2 * noise.nextDouble() - 1)));
    }
    Stop stop = call.loopStop();
    if (stop != null) {
      // A loop with no limit of its own is ended by telling it that it has arrived. A loop that
      // only evaluates a lot is then run again, so that no verdict on it rests on a false value.
      long first = EACH_ITERATION * (stop.maxIterations() + 2L);
      for (long patience = first; patience < budget; patience *= 8) {
        Meter meter = new Meter(budget, (int) patience, null);
        Reply reply = perform(className, call, meter);
        if (!meter.claimsSolved()) {
          return reply;
        }
        if (reply.answer() instanceof Value.Points trace
            && trace.points().size() > stop.maxIterations() + 1 + OVERRUN) {
          return overran(reply, trace.points(), stop.maxIterations());
        }
      }
    }
    return perform(className, call, new Meter(budget, budget, null));
  }

  private int budget(Call call) {
    return (int) Math.min(Integer.MAX_VALUE - 1, evaluations * call.budget());
  }

  private static Reply overran(Reply reply, List<Matrix> points, int limit) {
    List<Exchange> log = new ArrayList<>(reply.log());
    log.add(
        new Exchange(
            Exchange.TRACE,
            List.of(),
            new Value.Points(List.copyOf(points.subList(0, limit + 1)), Status.ITERATION_LIMIT)));
    Answer fault = new Fault(Fault.Cause.ITERATIONS, Integer.toString(limit), List.of());
    return new Reply(fault, reply.modified(), log, reply.printed());
  }

  private Reply perform(String className, Call call, Meter meter) {
    Invocation invocation = call.invocation();
    Call.Reuse reuse = call.reuse();
    instances.maker().begin(meter);
    Arguments arguments = new Arguments(instances, className, meter);
    Class<?> returned = invocation.signature().method().getReturnType();
    boolean changedLater = false;
    Answer answer;
    try {
      Object target = arguments.target(invocation);
      if (reuse != null) {
        arguments.invoke(target, invocation.with(reuse.earlier()), false);
      }
      answer = Answers.of(arguments.invoke(target, invocation, true), returned);
      if (reuse != null) {
        arguments.invoke(arguments.target(reuse.later()), reuse.later(), true);
        Answer again = Answers.of(arguments.invoke(target, invocation, false), returned);
        changedLater = Answers.differ(answer, again);
      }
    } catch (InvocationTargetException e) {
      answer = Faults.of(Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException e) {
      answer = new Fault(Fault.Cause.SIGNATURE, e.toString(), List.of());
    } catch (Throwable e) {
      answer = Faults.of(e);
    }
    List<String> modified = arguments.modified();
    if (changedLater) {
      modified.add(Reply.EARLIER_ANSWER);
    }
    return meter.reply(answer, modified);
  }
}
