package optigrade.core.report.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import optigrade.api.Formula;
import optigrade.api.LineSearch.Settings;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Reply;
import org.ejml.simple.SimpleMatrix;

/** φ(α) = f(x + αd) for one call of a line search, and the conditions on α. */
public final class Ray {
  /** What makes a step acceptable. */
  public enum Condition {
    ARMIJO,
    DECREASE,
    WOLFE;

    /** Returns the condition of a search, by its exercise's id. */
    public static Condition of(String exercise) {
      return switch (exercise) {
        case "parabolic" -> DECREASE;
        case "wolfe" -> WOLFE;
        default -> ARMIJO;
      };
    }
  }

  private final Formula f;
  private final Settings settings;
  private final SimpleMatrix x;
  private final SimpleMatrix d;
  private final double start;
  private final double startSlope;

  public Ray(Call.Step call) {
    f = call.f();
    settings = call.settings();
    x = call.x().simple();
    d = call.d().simple();
    start = f.value(x);
    startSlope = f.gradient(x).dot(d);
  }

  public double phi(double alpha) {
    return f.value(x.plus(alpha, d));
  }

  public boolean accepts(Condition condition, double alpha) {
    double value = phi(alpha);
    if (!(alpha > 0 && startSlope < 0 && Double.isFinite(value))) {
      return false;
    }
    return switch (condition) {
      case DECREASE -> value < start;
      case ARMIJO -> value <= armijoLine(alpha);
      case WOLFE ->
          value <= armijoLine(alpha)
              && f.gradient(x.plus(alpha, d)).dot(d) >= settings.c2() * startSlope;
    };
  }

  /** Returns the steps at which a search asked for the function's value, each once, without 0. */
  public List<Double> trials(Reply reply) {
    Set<Double> steps = new LinkedHashSet<>();
    for (Exchange exchange : reply.log()) {
      if (exchange.part() == Exchange.Part.VALUE
          && !exchange.arguments().isEmpty()
          && exchange.arguments().get(0).size() == d.getNumElements()) {
        double along = 0;
        for (int i = 0; i < d.getNumElements(); i++) {
          along += (exchange.arguments().get(0).get(i) - x.get(i)) * d.get(i);
        }
        if (along != 0) {
          steps.add(along / d.dot(d));
        }
      }
    }
    return List.copyOf(steps);
  }

  double armijoLine(double alpha) {
    return start + settings.c1() * alpha * startSlope;
  }

  double initialStep() {
    return settings.initialStep();
  }
}
