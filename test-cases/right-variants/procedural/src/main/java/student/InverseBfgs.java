package student;

import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** The inverse of the direct update. */
public class InverseBfgs implements Update {
  @Override
  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    return new Bfgs().apply(matrix.invert(), s, y).invert();
  }

  @Override
  public Form form() {
    return Update.Form.INVERSE;
  }
}
