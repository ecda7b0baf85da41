package student;

import java.util.LinkedList;
import java.util.List;
import optigrade.api.EquationSystem;
import optigrade.api.LineSearch;
import optigrade.api.NewtonMethod;
import optigrade.api.Objective;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Damps with the Armijo exercise, on the merit function. */
public class NewtonLoop implements NewtonMethod {
  private record Merit(EquationSystem system) implements Objective {
    @Override
    public double value(SimpleMatrix z) {
      return Ops.dot(system.value(z), system.value(z)) / 2.0;
    }

    @Override
    public SimpleMatrix gradient(SimpleMatrix z) {
      return system.jacobian(z).transpose().mult(system.value(z));
    }
  }

  @Override
  public Trace solve(EquationSystem system, SimpleMatrix z0, Damping damping, Stop stop) {
    LineSearch halving = new Armijo(new LineSearch.Settings(1, 1e-4, 0.9, 51));
    LinkedList<SimpleMatrix> path = new LinkedList<>(List.of(z0));
    while (Ops.norm(system.value(path.getLast())) > stop.tolerance()) {
      if (path.size() > stop.maxIterations()) return new Trace(path, Status.ITERATION_LIMIT);
      SimpleMatrix z = path.getLast();
      SimpleMatrix d = z.createLike();
      var lu = LinearSolverFactory_DDRM.lu(z.getNumRows());
      lu.setA(system.jacobian(z).getDDRM());
      lu.solve(system.value(z).negative().getDDRM(), d.getDDRM());
      if (MatrixFeatures_DDRM.hasUncountable(d.getDDRM())) return new Trace(path, Status.SINGULAR);
      double alpha = damping == Damping.MERIT ? halving.step(new Merit(system), z, d) : 1.0;
      if (alpha == 0.0) return new Trace(path, Status.NO_STEP);
      path.add(Ops.along(z, alpha, d, z.createLike()));
      if (alpha * Ops.norm(d) <= stop.stepTolerance() * Ops.norm(z)) {
        return new Trace(path, Status.STEP_SMALL);
      }
    }
    return new Trace(path, Status.CONVERGED);
  }
}
