package student;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.api.Update;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Changes the gradients that it is given in place, and updates even after a small step. */
public class QuasiNewtonLoop implements QuasiNewtonMethod {
  @Override
  public Trace minimize(Objective f, SimpleMatrix x0, Update rule, LineSearch line, Stop stop) {
    SimpleMatrix x = x0.copy();
    SimpleMatrix d = x0.createLike();
    SimpleMatrix m = SimpleMatrix.identity(x0.getNumRows());
    List<SimpleMatrix> path = new ArrayList<>(List.of(x0));
    for (int k = 0; k < stop.maxIterations(); k++) {
      SimpleMatrix g = f.gradient(x);
      if (Ops.norm(g) <= stop.tolerance()) break;
      switch (rule.form()) {
        case INVERSE -> CommonOps_DDRM.mult(m.getDDRM(), g.getDDRM(), d.getDDRM());
        case HESSIAN -> CommonOps_DDRM.solve(m.getDDRM(), g.getDDRM(), d.getDDRM());
      }
      if (Ops.dot(g, d) <= 0) {
        CommonOps_DDRM.setIdentity(m.getDDRM());
        d.setTo(g);
      }
      CommonOps_DDRM.changeSign(d.getDDRM());
      double alpha = line.step(f, x, d);
      if (alpha == 0.0) return new Trace(path, Status.NO_STEP);
      double least = Ops.norm(x) * stop.stepTolerance();
      CommonOps_DDRM.scale(alpha, d.getDDRM());
      path.add(Ops.along(x, 1, d, x).copy());
      SimpleMatrix y = f.gradient(x);
      m = rule.apply(m, d, Ops.along(y, -1, g, y));
      if (Ops.norm(d) <= least) return new Trace(path, Status.STEP_SMALL);
    }
    boolean converged = Ops.norm(f.gradient(x)) <= stop.tolerance();
    return new Trace(path, converged ? Status.CONVERGED : Status.ITERATION_LIMIT);
  }
}
