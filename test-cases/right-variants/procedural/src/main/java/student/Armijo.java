package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Reuses one buffer for every trial point. */
public class Armijo implements LineSearch {
  private final double first;
  private final double c1;
  private final int trials;

  public Armijo(LineSearch.Settings settings) {
    first = settings.initialStep();
    c1 = settings.c1();
    trials = settings.maxTrials();
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    double wanted = -c1 * Ops.dot(f.gradient(x), d);
    SimpleMatrix buffer = x.createLike();
    for (int i = 0; i < trials && wanted > 0; i++) {
      double alpha = first * Math.pow(0.5, i);
      double fall = f.value(x) - f.value(Ops.along(x, alpha, d, buffer));
      if (fall >= alpha * wanted && fall < Double.POSITIVE_INFINITY) return alpha;
    }
    return 0.0;
  }
}
