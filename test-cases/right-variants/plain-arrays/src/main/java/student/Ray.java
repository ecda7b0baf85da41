package student;

import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** The function along one direction. */
record Ray(Objective f, double[] x, double[] d) {
  Ray(Objective f, SimpleMatrix x, SimpleMatrix d) {
    this(f, Arr.vec(x), Arr.vec(d));
  }

  /** A value that is not finite counts as too high. */
  double phi(double t) {
    double value = f.value(Arr.col(Arr.mix(1, x, t, d)));
    return Double.isNaN(value) || Double.isInfinite(value) ? Double.MAX_VALUE : value;
  }

  double slope(double t) {
    return Arr.dot(Arr.vec(f.gradient(Arr.col(Arr.mix(1, x, t, d)))), d);
  }
}
