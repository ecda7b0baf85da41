package optigrade.reference;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.EquationSystem;
import optigrade.api.NewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;

/** Newton's method for F(z) = 0, damped by the merit m = ½‖F‖². Nocedal and Wright, §11.2. */
public final class NewtonLoop implements NewtonMethod {
  private static final double OMEGA = 1e-4;

  @Override
  public Trace solve(EquationSystem system, SimpleMatrix z0, Damping damping, Stop stop) {
    List<SimpleMatrix> points = new ArrayList<>(List.of(z0));
    SimpleMatrix z = z0;
    for (int k = 0; ; k++) {
      SimpleMatrix residual = system.value(z);
      if (residual.normF() <= stop.tolerance()) {
        return new Trace(points, Status.CONVERGED);
      }
      if (k == stop.maxIterations()) {
        return new Trace(points, Status.ITERATION_LIMIT);
      }
      SimpleMatrix d;
      try {
        d = system.jacobian(z).solve(residual.negative());
      } catch (SingularMatrixException e) {
        return new Trace(points, Status.SINGULAR);
      }
      double alpha = damping == Damping.NONE ? 1 : meritStep(system, z, d);
      if (alpha == 0) {
        return new Trace(points, Status.NO_STEP);
      }
      SimpleMatrix s = d.scale(alpha);
      SimpleMatrix next = z.plus(s);
      points.add(next);
      if (s.normF() <= stop.stepTolerance() * z.normF()) {
        return new Trace(points, Status.STEP_SMALL);
      }
      z = next;
    }
  }

  /** The first α = 2⁻ⁱ with m(z + αd) ≤ m(z) + ω·α·m′(z)d, where m′(z)d = −2m(z). */
  private static double meritStep(EquationSystem system, SimpleMatrix z, SimpleMatrix d) {
    double merit = merit(system, z);
    double slope = -2 * merit;
    double alpha = 1;
    for (int i = 0; i <= 50; i++) {
      if (merit(system, z.plus(alpha, d)) <= merit + OMEGA * alpha * slope) {
        return alpha;
      }
      alpha /= 2;
    }
    return 0;
  }

  private static double merit(EquationSystem system, SimpleMatrix z) {
    SimpleMatrix residual = system.value(z);
    return residual.dot(residual) / 2;
  }
}
