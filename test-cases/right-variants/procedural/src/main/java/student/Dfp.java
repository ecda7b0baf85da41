package student;

import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** The dual of BFGS: the same formula, with s and y exchanged. */
public class Dfp implements Update {
  private static final Update DUAL = new Bfgs();

  @Override
  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    return DUAL.apply(matrix, y, s);
  }

  @Override
  public Form form() {
    return Update.Form.INVERSE;
  }
}
