package student;

import optigrade.api.Update;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** With the widest absolute threshold that is allowed. */
public class Bfgs implements Update {
  @Override
  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix out = matrix.copy();
    if (Ops.dot(s, y) > 1e-8) {
      SimpleMatrix bs = s.createLike();
      CommonOps_DDRM.mult(matrix.getDDRM(), s.getDDRM(), bs.getDDRM());
      Ops.rankOne(out, 1 / Ops.dot(s, y), y);
      Ops.rankOne(out, -1 / Ops.dot(s, bs), bs);
    }
    return out;
  }

  @Override
  public Form form() {
    return Update.Form.HESSIAN;
  }
}
