package optigrade.reference;

import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** A function along a line: φ(α) = f(x + αd). */
record Line(Objective f, SimpleMatrix x, SimpleMatrix d) {
  double value(double alpha) {
    return f.value(x.plus(alpha, d));
  }

  double slope(double alpha) {
    return f.gradient(x.plus(alpha, d)).dot(d);
  }
}
