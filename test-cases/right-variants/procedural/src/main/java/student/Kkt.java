package student;

import optigrade.api.NewtonKkt;
import optigrade.api.PointKind;
import optigrade.api.Problem;
import optigrade.api.SmoothFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Multipliers and the null space from a QR decomposition of Aᵀ. */
public class Kkt implements NewtonKkt {
  private static DMatrixRMaj normals(Problem problem, SimpleMatrix x) {
    DMatrixRMaj at = new DMatrixRMaj(x.getNumRows(), problem.equalities().size());
    int column = 0;
    for (SmoothFunction c : problem.equalities()) {
      CommonOps_DDRM.insert(c.gradient(x).getDDRM(), at, 0, column++);
    }
    return at;
  }

  private static DMatrixRMaj curvature(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    DMatrixRMaj w = problem.objective().hessian(x).getDDRM();
    int i = 0;
    for (SmoothFunction c : problem.equalities()) {
      CommonOps_DDRM.addEquals(w, lambda.get(i++), c.hessian(x).getDDRM());
    }
    return w;
  }

  @Override
  public SimpleMatrix residual(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    DMatrixRMaj out = problem.objective().gradient(x).getDDRM();
    CommonOps_DDRM.multAdd(normals(problem, x), lambda.getDDRM(), out);
    for (SmoothFunction c : problem.equalities()) {
      out.reshape(out.numRows + 1, 1, true);
      out.set(out.numRows - 1, c.value(x));
    }
    return SimpleMatrix.wrap(out);
  }

  @Override
  public SimpleMatrix jacobian(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    DMatrixRMaj at = normals(problem, x);
    DMatrixRMaj out = new DMatrixRMaj(at.numRows + at.numCols, at.numRows + at.numCols);
    CommonOps_DDRM.insert(curvature(problem, x, lambda), out, 0, 0);
    if (at.numCols > 0) {
      CommonOps_DDRM.insert(at, out, 0, at.numRows);
      CommonOps_DDRM.insert(CommonOps_DDRM.transpose(at, null), out, at.numRows, 0);
    }
    return SimpleMatrix.wrap(out);
  }

  @Override
  public SimpleMatrix multipliers(Problem problem, SimpleMatrix x) {
    DMatrixRMaj at = normals(problem, x);
    DMatrixRMaj out = new DMatrixRMaj(at.numCols, 1);
    var qr = LinearSolverFactory_DDRM.qr(at.numRows, at.numCols);
    qr.setA(at);
    qr.solve(problem.objective().gradient(x).negative().getDDRM(), out);
    return SimpleMatrix.wrap(out);
  }

  @Override
  public PointKind classify(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    if (Ops.norm(residual(problem, x, lambda)) > 1e-6) return PointKind.NOT_STATIONARY;
    DMatrixRMaj at = normals(problem, x);
    int free = at.numRows - at.numCols;
    if (free <= 0) return PointKind.ISOLATED;
    SimpleMatrix z = SimpleMatrix.identity(at.numRows);
    if (at.numCols > 0) {
      var qr = DecompositionFactory_DDRM.qr(at.numRows, at.numCols);
      qr.decompose(at.copy());
      z = SimpleMatrix.wrap(qr.getQ(null, false)).cols(at.numCols, at.numRows);
    }
    SimpleMatrix w = SimpleMatrix.wrap(curvature(problem, x, lambda));
    var eig = DecompositionFactory_DDRM.eig(free, false, true);
    eig.decompose(z.transpose().mult(w.mult(z)).getDDRM());
    boolean[] seen = new boolean[3];
    for (int i = 0; i < free; i++) {
      double e = eig.getEigenvalue(i).getReal();
      seen[Math.abs(e) <= 1e-8 ? 1 : e < 0 ? 0 : 2] = true;
    }
    if (seen[0] && seen[2]) return PointKind.SADDLE;
    if (seen[1]) return PointKind.INCONCLUSIVE;
    return seen[2] ? PointKind.MINIMUM : PointKind.MAXIMUM;
  }
}
