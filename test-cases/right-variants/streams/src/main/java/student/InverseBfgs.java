package student;

import org.ejml.simple.SimpleMatrix;

/** The two-loop recursion, with one pair. */
public final class InverseBfgs implements Secant {
  @Override
  public SimpleMatrix times(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y, SimpleMatrix q) {
    double a = s.dot(q) / y.dot(s);
    SimpleMatrix r = h.mult(q.plus(-a, y));
    return r.plus(a - y.dot(r) / y.dot(s), s);
  }
}
