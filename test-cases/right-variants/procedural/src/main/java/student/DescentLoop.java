package student;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import optigrade.api.DescentMethod;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Keeps x, g and d in buffers that it overwrites. */
public class DescentLoop implements DescentMethod {
  @Override
  public Trace minimize(Objective f, SimpleMatrix x0, Direction rule, LineSearch line, Stop stop) {
    SimpleMatrix x = x0.copy();
    SimpleMatrix g = x0.createLike();
    SimpleMatrix d = x0.createLike();
    List<SimpleMatrix> path = new ArrayList<>(List.of(x0.copy()));
    int untilRestart = 0;
    while (Ops.norm(f.gradient(x)) > stop.tolerance()) {
      if (path.size() == stop.maxIterations() + 1) return new Trace(path, Status.ITERATION_LIMIT);
      if (untilRestart > 0) d.setTo(rule.next(f.gradient(x), g, d));
      g.setTo(f.gradient(x));
      if (untilRestart == 0 || Ops.dot(g, d) >= 0) {
        CommonOps_DDRM.scale(-1, g.getDDRM(), d.getDDRM());
      }
      untilRestart = (untilRestart == 0 ? x.getNumRows() : untilRestart) - 1;
      double alpha = line.step(f, x, d);
      if (alpha == 0.0) return new Trace(path, Status.NO_STEP);
      double least = stop.stepTolerance() * Ops.norm(x);
      path.add(Ops.along(x, alpha, d, x).copy());
      if (Math.abs(alpha) * Ops.norm(d) <= least) return new Trace(path, Status.STEP_SMALL);
    }
    return new Trace(Collections.unmodifiableList(path), Status.CONVERGED);
  }
}
