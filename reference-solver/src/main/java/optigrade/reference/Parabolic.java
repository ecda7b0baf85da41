package optigrade.reference;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Halves until φ(b) &lt; φ(0), then tries the vertex of the parabola through 0, b/2 and b. */
public final class Parabolic implements LineSearch {
  private final Settings settings;

  public Parabolic(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Line phi = new Line(f, x, d);
    if (phi.slope(0) >= 0) {
      return 0;
    }
    double value0 = phi.value(0);
    double b = settings.initialStep();
    for (int i = 0; i < settings.maxTrials(); i++) {
      double valueB = phi.value(b);
      if (isBelow(valueB, value0)) {
        return vertexOrB(phi, value0, b, valueB);
      }
      b /= 2;
    }
    return 0;
  }

  /**
   * The parabola is φ(0) + h1·α + h3·α(α − m), by divided differences. If it is convex, φ(b) &lt;
   * φ(0) puts its vertex beyond b/2, so v &gt; 0 needs no test.
   */
  private static double vertexOrB(Line phi, double value0, double b, double valueB) {
    double m = b / 2;
    double valueM = phi.value(m);
    double h1 = (valueM - value0) / m;
    double h2 = (valueB - valueM) / (b - m);
    double h3 = (h2 - h1) / b;
    double v = (m - h1 / h3) / 2;
    return h3 > 0 && isBelow(phi.value(v), valueB) ? v : b;
  }

  private static boolean isBelow(double value, double bound) {
    return Double.isFinite(value) && value < bound;
  }
}
