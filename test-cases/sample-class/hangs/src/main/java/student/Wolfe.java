package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Doubles the step until it is too long, then bisects. */
public class Wolfe implements LineSearch {
  private final Settings settings;

  public Wolfe(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    double start = f.value(x);
    double slope = f.gradient(x).dot(d);
    if (slope >= 0) return 0;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double alpha = settings.initialStep();
    for (int i = 0; i < settings.maxTrials(); i++) {
      SimpleMatrix trial = x.plus(d.scale(alpha));
      double value = f.value(trial);
      double bound = start + settings.c1() * alpha * slope;
      if (!Double.isFinite(value) || value > bound) {
        high = alpha;
      } else if (f.gradient(trial).dot(d) < settings.c2() * slope) {
        low = alpha;
      } else {
        return alpha;
      }
      alpha = Double.isInfinite(high) ? 2 * alpha : (low + high) / 2;
    }
    return 0; // every trial failed
  }
}
