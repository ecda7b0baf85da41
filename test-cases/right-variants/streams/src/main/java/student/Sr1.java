package student;

import org.ejml.simple.SimpleMatrix;

public final class Sr1 implements Secant {
  @Override
  public boolean skips(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix miss = h.mult(y).minus(s);
    return Math.pow(miss.dot(y), 2) <= 1e-16 * miss.dot(miss) * y.dot(y);
  }

  @Override
  public SimpleMatrix times(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y, SimpleMatrix q) {
    SimpleMatrix miss = h.mult(y).minus(s);
    return h.mult(q).plus(-miss.dot(q) / miss.dot(y), miss);
  }
}
