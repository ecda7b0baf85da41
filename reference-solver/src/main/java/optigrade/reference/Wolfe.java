package optigrade.reference;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Doubles until the step is bracketed, then bisects until it meets the strong Wolfe conditions. */
public final class Wolfe implements LineSearch {
  private final Settings settings;

  public Wolfe(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Line phi = new Line(f, x, d);
    double value0 = phi.value(0);
    double slope0 = phi.slope(0);
    if (slope0 >= 0) {
      return 0;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double alpha = settings.initialStep();
    for (int i = 0; i < settings.maxTrials(); i++) {
      double value = phi.value(alpha);
      double slope = phi.slope(alpha);
      boolean decreases =
          Double.isFinite(value) && value <= value0 + settings.c1() * alpha * slope0;
      if (decreases && Math.abs(slope) <= -settings.c2() * slope0) {
        return alpha;
      }
      if (decreases && slope < 0) {
        low = alpha;
      } else {
        high = alpha;
      }
      alpha = Double.isInfinite(high) ? 2 * alpha : (low + high) / 2;
    }
    return 0;
  }
}
