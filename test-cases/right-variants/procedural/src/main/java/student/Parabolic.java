package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** The three-point formula of Brent's method. */
public class Parabolic implements LineSearch {
  private final Settings settings;

  public Parabolic(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    SimpleMatrix buffer = x.createLike();
    double fa = f.value(x);
    double c = 2 * settings.initialStep();
    double fc;
    int used = 0;
    do {
      if (used++ >= settings.maxTrials() || Ops.dot(d, f.gradient(x)) >= 0) return 0.0;
      c *= 0.5;
      fc = f.value(Ops.along(x, c, d, buffer));
    } while (!Double.isFinite(fc) || fc >= fa);
    double b = 0.5 * c;
    double fb = f.value(Ops.along(x, b, d, buffer));
    if (!Double.isFinite(fb) || fb >= 0.5 * (fa + fc)) return c;
    double r = b * (fb - fc);
    double q = (b - c) * (fb - fa);
    double v = b - 0.5 * (b * r - (b - c) * q) / (r - q);
    double fv = f.value(Ops.along(x, v, d, buffer));
    return v <= 0 || !Double.isFinite(fv) || fv >= fc ? c : v;
  }
}
