package optigrade.core.topics.kkt.child;

import java.util.List;
import optigrade.api.EquationSystem;
import optigrade.api.NewtonKkt;
import optigrade.api.NewtonMethod;
import optigrade.api.Problem;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.runner.protocol.Forwarding;
import org.ejml.simple.SimpleMatrix;

/**
 * A Newton loop on a KKT system.
 *
 * @param classifier the same system, with its calls logged
 */
public record KktRun(NewtonMethod loop, NewtonKkt kkt, NewtonKkt classifier) {
  /** Solves from x0 and its least-squares multipliers, and classifies the last point. */
  public Trace solve(Problem problem, SimpleMatrix x0, NewtonMethod.Damping damping, Stop stop) {
    int n = x0.getNumRows();
    EquationSystem system = new Conditions(kkt, problem, n);
    Trace trace =
        loop.solve(system, x0.concatRows(kkt.multipliers(problem, x0.copy())), damping, stop);
    try {
      SimpleMatrix z = trace.points().get(trace.points().size() - 1);
      classifier.classify(problem, z.rows(0, n), z.rows(n, z.getNumRows()));
    } catch (RuntimeException e) {
      // The run is still shown, with no classification.
    }
    return trace;
  }

  /** The KKT conditions as equations in z = (x, λ), where x has n entries. */
  private record Conditions(NewtonKkt kkt, Problem problem, int n)
      implements EquationSystem, Forwarding {
    @Override
    public SimpleMatrix value(SimpleMatrix z) {
      return kkt.residual(problem, z.rows(0, n), z.rows(n, z.getNumRows()));
    }

    @Override
    public SimpleMatrix jacobian(SimpleMatrix z) {
      return kkt.jacobian(problem, z.rows(0, n), z.rows(n, z.getNumRows()));
    }

    @Override
    public Route route(String method) {
      return new Route(kkt, method.equals("value") ? "residual" : "jacobian", List.of(problem), n);
    }
  }
}
