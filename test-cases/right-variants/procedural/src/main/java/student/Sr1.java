package student;

import optigrade.api.Update;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

public class Sr1 implements Update {
  @Override
  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix v = s.copy();
    CommonOps_DDRM.multAdd(-1, matrix.getDDRM(), y.getDDRM(), v.getDDRM());
    double denominator = Ops.dot(v, y);
    boolean safe = Math.abs(denominator) > Ops.norm(v) * Ops.norm(y) * 1e-8;
    return safe ? Ops.rankOne(matrix.copy(), 1 / denominator, v) : matrix;
  }

  @Override
  public Form form() {
    return Update.Form.INVERSE;
  }
}
