package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Finds the coefficients by solving the Vandermonde system in units of b. */
public class Parabolic implements LineSearch {
  Settings s;

  public Parabolic(Settings s) {
    this.s = s;
  }

  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Ray ray = new Ray(f, x, d);
    double b = s.initialStep();
    int left = ray.slope(0) < 0 ? s.maxTrials() : 0;
    for (; left > 0 && ray.phi(b) >= ray.phi(0); left--) b /= 2;
    if (left == 0) return 0;
    double[][] powers = {{1, 0, 0}, {1, 0.5, 0.25}, {1, 1, 1}};
    double[] c = Arr.gauss(powers, new double[] {ray.phi(0), ray.phi(b / 2), ray.phi(b)});
    double v = -c[1] / (2 * c[2]) * b;
    boolean fitted = ray.phi(b / 2) < Double.MAX_VALUE && c[2] > 0;
    return fitted && v > 0 && ray.phi(v) < ray.phi(b) ? v : b;
  }
}
