package optigrade.core.topics.linesearch;

import java.util.List;
import optigrade.api.LineSearch;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import org.ejml.simple.SimpleMatrix;

/** A line search's function, φ(α) = f(x + αd), and the conditions that a step can meet on it. */
public final class Ray {
  /** A step chosen by the student may miss a condition by this much, relatively: by rounding. */
  private static final double SLACK = 1e-12;

  private final Step call;
  private final double value0;
  private final double slope0;

  public Ray(Step call) {
    this.call = call;
    this.value0 = value(0);
    this.slope0 = slope(0);
  }

  /** Returns the step lengths at which a search evaluated its function, apart from 0. */
  public static List<Double> trials(Call call, Reply reply) {
    if (!(call instanceof Step step)) {
      return List.of();
    }
    Ray phi = new Ray(step);
    return reply.log().stream()
        .flatMap(exchange -> exchange.arguments().stream())
        .filter(point -> point.size() == step.x().size())
        .map(phi::stepTo)
        .filter(alpha -> alpha != 0 && Double.isFinite(alpha))
        .distinct()
        .toList();
  }

  public LineSearch.Settings settings() {
    return call.settings();
  }

  public double value(double alpha) {
    return call.f().value(point(alpha));
  }

  public double slope(double alpha) {
    return call.f().gradient(point(alpha)).dot(call.d().simple());
  }

  /** Returns the α whose point on the line is nearest to this one. */
  double stepTo(Matrix point) {
    SimpleMatrix d = call.d().simple();
    return Matrix.column(point.entries()).simple().minus(call.x().simple()).dot(d) / d.dot(d);
  }

  /** Returns the Armijo line, φ(0) + c1·α·φ′(0). */
  public double bound(double alpha) {
    return value0 + settings().c1() * alpha * slope0;
  }

  public boolean isFinite(double alpha) {
    return Double.isFinite(alpha) && Double.isFinite(value(alpha));
  }

  boolean meetsArmijo(double alpha) {
    return isFinite(alpha)
        && value(alpha) <= bound(alpha) + SLACK * (Math.abs(value0) + Math.abs(alpha * slope0));
  }

  boolean meetsCurvature(double alpha) {
    return slope(alpha) >= (settings().c2() + SLACK) * slope0;
  }

  public boolean meetsStrongCurvature(double alpha) {
    return Math.abs(slope(alpha)) <= (settings().c2() + SLACK) * Math.abs(slope0);
  }

  public boolean meetsWolfe(double alpha) {
    return alpha > 0 && meetsArmijo(alpha) && meetsCurvature(alpha);
  }

  /** Returns how far a Wolfe search gets by doubling while its trial is too short. */
  double longestTrial() {
    double alpha = settings().initialStep();
    for (int i = 1; i < settings().maxTrials() && isTooShort(alpha); i++) {
      alpha *= 2;
    }
    return alpha;
  }

  /** Returns whether φ still falls too steeply at a step that lowers it enough. */
  public boolean isTooShort(double alpha) {
    return slope0 < 0 && meetsArmijo(alpha) && !meetsCurvature(alpha);
  }

  private SimpleMatrix point(double alpha) {
    return call.x().simple().plus(alpha, call.d().simple());
  }
}
