package student;

import optigrade.api.Direction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

public class SteepestDescent implements Direction {
  @Override
  public SimpleMatrix next(SimpleMatrix grad, SimpleMatrix prevGrad, SimpleMatrix prevDir) {
    DMatrixRMaj out = grad.getDDRM().copy();
    CommonOps_DDRM.changeSign(out);
    return SimpleMatrix.wrap(out);
  }
}
