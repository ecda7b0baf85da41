package student;

import org.ejml.simple.SimpleMatrix;

public final class Dfp implements Secant {
  @Override
  public SimpleMatrix times(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y, SimpleMatrix q) {
    return h.mult(q.plus(-y.dot(h.mult(q)) / y.dot(h.mult(y)), y)).plus(s.dot(q) / s.dot(y), s);
  }
}
