package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Strong Wolfe steps by safeguarded cubic interpolation, growing fourfold. */
public class Wolfe implements LineSearch {
  private record Trial(double t, double value, double slope) {}

  private final Settings settings;

  public Wolfe(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Trial zero = new Trial(0, f.value(x), Ops.dot(f.gradient(x), d));
    Trial lo = zero;
    Trial hi = null;
    double t = settings.initialStep();
    for (int i = 0; i < settings.maxTrials() && zero.slope < 0; i++) {
      SimpleMatrix point = Ops.along(x, t, d, x.createLike());
      Trial now = new Trial(t, f.value(point), Ops.dot(f.gradient(point), d));
      boolean falls =
          Double.isFinite(now.value) && now.value <= zero.value + settings.c1() * t * zero.slope;
      if (falls && Math.abs(now.slope) <= settings.c2() * Math.abs(zero.slope)) return t;
      if (falls && now.slope < 0) lo = now;
      else hi = now;
      t = hi == null ? 4 * t : cubic(lo, hi);
    }
    return 0.0;
  }

  private static double cubic(Trial a, Trial b) {
    double width = b.t - a.t;
    double d1 = a.slope + b.slope - 3 * (b.value - a.value) / width;
    double d2 = Math.sqrt(d1 * d1 - a.slope * b.slope);
    double t = b.t - width * (b.slope + d2 - d1) / (b.slope - a.slope + 2 * d2);
    return t > a.t + 0.1 * width && t < b.t - 0.1 * width ? t : a.t + width / 2;
  }
}
