package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

public class Parabolic implements LineSearch {
  private final Settings settings;

  public Parabolic(Settings settings) {
    this.settings = settings;
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    if (f.gradient(x).dot(d) >= 0) return 0;
    double start = f.value(x);
    double b = settings.initialStep();
    for (int i = 0; i < settings.maxTrials(); i++) {
      double end = f.value(x.plus(d.scale(b)));
      if (Double.isFinite(end) && end < start) return fit(f, x, d, b, start, end);
      b = b / 2;
    }
    return 0; // every trial failed
  }

  /** Newton's divided differences through 0, m and b. */
  private double fit(
      Objective f, SimpleMatrix x, SimpleMatrix d, double b, double start, double end) {
    double m = b / 2;
    double middle = f.value(x.plus(d.scale(m)));
    double h1 = (middle - start) / m;
    double h3 = ((end - middle) / (b - m) - h1) / b;
    double v = (m - h1 / h3) / 2;
    if (!(h3 > 0 && v > 0)) return b;
    double atVertex = f.value(x.plus(d.scale(v)));
    return Double.isFinite(atVertex) && atVertex < end ? v : b;
  }
}
