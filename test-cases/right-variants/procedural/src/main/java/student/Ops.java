package student;

import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Short names for EJML's procedural calls. */
class Ops {
  static double dot(SimpleMatrix a, SimpleMatrix b) {
    return CommonOps_DDRM.dot(a.getDDRM(), b.getDDRM());
  }

  static double norm(SimpleMatrix a) {
    return NormOps_DDRM.fastNormP2(a.getDDRM());
  }

  /** Overwrites out with x + αd. */
  static SimpleMatrix along(SimpleMatrix x, double alpha, SimpleMatrix d, SimpleMatrix out) {
    CommonOps_DDRM.add(x.getDDRM(), alpha, d.getDDRM(), out.getDDRM());
    return out;
  }

  /** Adds c·vvᵀ to m, in place. */
  static SimpleMatrix rankOne(SimpleMatrix m, double c, SimpleMatrix v) {
    CommonOps_DDRM.multAddTransB(c, v.getDDRM(), v.getDDRM(), m.getDDRM());
    return m;
  }
}
