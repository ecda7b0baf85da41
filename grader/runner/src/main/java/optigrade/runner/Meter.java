package optigrade.runner;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import optigrade.api.EquationSystem;
import optigrade.api.Formula;
import optigrade.api.SmoothFunction;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** Wraps the functions and parts that one call is given, to count and log their use. */
public final class Meter {
  public static final int MAX_LOG = 96;

  private final int budget;
  private final int solvedAfter;
  private final @Nullable DoubleSupplier factors;
  private final List<Exchange> log = new ArrayList<>();
  private int spent;
  private Faults.@Nullable Ended overspent;

  /**
   * @param solvedAfter after this many evaluations a loop is told that it has arrived: gradients,
   *     residuals and the numbers that parts return are 0 from then on
   * @param factors what each number is multiplied by in turn, if the call is shaken
   */
  Meter(int budget, int solvedAfter, @Nullable DoubleSupplier factors) {
    this.budget = budget;
    this.solvedAfter = solvedAfter;
    this.factors = factors;
  }

  /** Returns the reply. Running out of evaluations counts even if the student caught the error. */
  synchronized Reply reply(Answer answer, List<String> modified) {
    boolean stands =
        answer instanceof Fault fault
            && (fault.cause().fatal()
                || (fault.cause() == Fault.Cause.EVALUATIONS && !fault.frames().isEmpty()));
    return new Reply(
        overspent == null || stands ? answer : Faults.of(overspent),
        modified,
        List.copyOf(log),
        "");
  }

  boolean shakes() {
    return factors != null;
  }

  public int budget() {
    return budget;
  }

  /** Returns the count beyond which gradients and residuals are 0. */
  public int solvedAfter() {
    return solvedAfter;
  }

  public synchronized int spent() {
    return spent;
  }

  /** Takes over the count from an interpreter that evaluates the functions itself. */
  public synchronized void spentElsewhere(int total) {
    spent = Math.max(spent, Math.min(total, budget + 1));
    if (spent > budget && overspent == null) {
      overspent = new Faults.Ended(Fault.Cause.EVALUATIONS, Integer.toString(budget));
    }
  }

  /** Logs a value of a logged function that such an interpreter worked out. */
  public void loggedElsewhere(SimpleMatrix x, double value) {
    log(Exchange.VALUE, value, x);
  }

  /** Returns a function as every type that the API gives one in. */
  Object function(Value.Function function) {
    return new CountedFunction(function.formula(), function.logged());
  }

  EquationSystem equations(EquationSystem system) {
    return new EquationSystem() {
      @Override
      public SimpleMatrix value(SimpleMatrix z) {
        spend();
        return zeroOnceSolved(shake(system.value(z)));
      }

      @Override
      public SimpleMatrix jacobian(SimpleMatrix z) {
        spend();
        return shake(system.jacobian(z));
      }
    };
  }

  Object part(Value.Part part, Class<?> type, Object object) throws ReflectiveOperationException {
    return Proxies.of(type, new LoggedPart(part, object));
  }

  /** Returns whether this call has been given zeros in place of true values. */
  synchronized boolean claimsSolved() {
    return spent > solvedAfter && solvedAfter < budget;
  }

  SimpleMatrix shake(SimpleMatrix matrix) {
    for (int i = 0; factors != null && i < matrix.getNumElements(); i++) {
      matrix.set(i, matrix.get(i) * factors.getAsDouble());
    }
    return matrix;
  }

  private synchronized void log(String part, @Nullable Object result, Object... arguments) {
    if (log.size() == MAX_LOG || claimsSolved()) {
      return;
    }
    List<Matrix> copies = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof SimpleMatrix matrix) {
        copies.add(Answers.fits(matrix) ? Matrix.of(matrix) : Matrix.column());
      } else if (argument instanceof Double number) {
        copies.add(Matrix.column(number));
      }
    }
    log.add(new Exchange(part, copies, Answers.of(result, Object.class)));
  }

  private synchronized void spend() {
    spentElsewhere(spent + 1);
    if (overspent != null) {
      throw overspent;
    }
  }

  private SimpleMatrix zeroOnceSolved(SimpleMatrix vector) {
    return claimsSolved() ? vector.createLike() : vector;
  }

  private final class CountedFunction
      implements SmoothFunction, ToDoubleFunction<SimpleMatrix>, DoubleUnaryOperator {
    private final Formula f;
    private final boolean logged;

    CountedFunction(Formula f, boolean logged) {
      this.f = f;
      this.logged = logged;
    }

    @Override
    public double value(SimpleMatrix x) {
      spend();
      double value = factors == null ? f.value(x) : f.value(x) * factors.getAsDouble();
      if (logged) {
        log(Exchange.VALUE, value, x);
      }
      return value;
    }

    @Override
    public SimpleMatrix gradient(SimpleMatrix x) {
      spend();
      return zeroOnceSolved(shake(f.gradient(x)));
    }

    @Override
    public SimpleMatrix hessian(SimpleMatrix x) {
      spend();
      return shake(f.hessian(x));
    }

    @Override
    public double applyAsDouble(SimpleMatrix x) {
      return value(x);
    }

    @Override
    public double applyAsDouble(double x) {
      return value(SimpleMatrix.filled(1, 1, x));
    }
  }

  private final class LoggedPart implements InvocationHandler {
    private final Value.Part part;
    private final Object object;

    LoggedPart(Value.Part part, Object object) {
      this.part = part;
      this.object = object;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      try {
        if (method.getDeclaringClass() == Object.class) {
          return method.invoke(
              this, arguments == null ? null : new Object[] {handler(arguments[0])});
        }
        if (arguments == null || arguments.length == 0) {
          return method.invoke(object);
        }
        spend();
        if (method.getReturnType() == double.class && claimsSolved()) {
          return 0.0;
        }
        Object result = method.invoke(object, arguments);
        log(part.name(), result, arguments);
        return part.shaken() && result instanceof SimpleMatrix matrix ? shake(matrix) : result;
      } catch (InvocationTargetException e) {
        throw Objects.requireNonNullElse(e.getCause(), e);
      }
    }

    /** Lets {@code equals} compare two parts by identity, as it does any other objects. */
    private static @Nullable Object handler(@Nullable Object other) {
      return other != null && Proxy.isProxyClass(other.getClass())
          ? Proxy.getInvocationHandler(other)
          : other;
    }
  }
}
