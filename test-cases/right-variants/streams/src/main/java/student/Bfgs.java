package student;

import org.ejml.simple.SimpleMatrix;

public final class Bfgs implements Secant {
  @Override
  public Form form() {
    return Form.HESSIAN;
  }

  @Override
  public SimpleMatrix times(SimpleMatrix b, SimpleMatrix s, SimpleMatrix y, SimpleMatrix q) {
    SimpleMatrix bs = b.mult(s);
    return b.mult(q).plus(y.dot(q) / y.dot(s), y).plus(-bs.dot(q) / bs.dot(s), bs);
  }
}
