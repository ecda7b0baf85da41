package student;

import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** Lets an update work in place on a copy of the matrix. */
abstract class ArrayUpdate implements Update {
  abstract void change(double[][] m, double[] s, double[] y);

  public Form form() {
    return Form.INVERSE;
  }

  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    double[][] m = Arr.mat(matrix);
    change(m, Arr.vec(s), Arr.vec(y));
    return new SimpleMatrix(m);
  }
}
