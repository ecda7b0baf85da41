package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.LoopSlip.ALWAYS_DAMPED;
import static optigrade.reference.mistakes.LoopSlip.JACOBIAN_NOT_REFRESHED;
import static optigrade.reference.mistakes.LoopSlip.JACOBIAN_TRANSPOSED;
import static optigrade.reference.mistakes.LoopSlip.MERIT_ANY_DECREASE;
import static optigrade.reference.mistakes.LoopSlip.MERIT_BOUND_WITHOUT_ALPHA;
import static optigrade.reference.mistakes.LoopSlip.MERIT_LAST_TRIAL_TAKEN;
import static optigrade.reference.mistakes.LoopSlip.MERIT_ONE_TRIAL_TOO_FEW;
import static optigrade.reference.mistakes.LoopSlip.MERIT_SLOPE_FACTOR;
import static optigrade.reference.mistakes.LoopSlip.MERIT_SLOPE_SIGN;
import static optigrade.reference.mistakes.LoopSlip.NEVER_DAMPED;
import static optigrade.reference.mistakes.LoopSlip.NEWTON_SIGN;
import static optigrade.reference.mistakes.LoopSlip.SINGULAR_AS_NO_STEP;
import static optigrade.reference.mistakes.LoopSlip.SINGULAR_NOT_CAUGHT;

import java.util.Set;
import optigrade.api.EquationSystem;
import optigrade.api.NewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;

/** A Newton loop with slips. */
public record MistakenNewtonLoop(Set<LoopSlip> slips) implements NewtonMethod {
  @Override
  public Trace solve(EquationSystem system, SimpleMatrix z0, Damping damping, Stop stop) {
    boolean damped = has(ALWAYS_DAMPED) || (damping == Damping.MERIT && !has(NEVER_DAMPED));
    return new Walk(slips, stop)
        .from(
            z0,
            system::value,
            (k, z, residual) -> {
              SimpleMatrix jacobian = system.jacobian(has(JACOBIAN_NOT_REFRESHED) ? z0 : z);
              SimpleMatrix d;
              try {
                d =
                    (has(JACOBIAN_TRANSPOSED) ? jacobian.transpose() : jacobian)
                        .solve(residual)
                        .scale(has(NEWTON_SIGN) ? 1 : -1);
              } catch (SingularMatrixException e) {
                if (has(SINGULAR_NOT_CAUGHT)) {
                  throw e;
                }
                return new Walk.Move(
                    null, 0, has(SINGULAR_AS_NO_STEP) ? Status.NO_STEP : Status.SINGULAR);
              }
              return new Walk.Move(
                  d, damped ? meritStep(system, z, d, residual.dot(residual)) : 1, Status.NO_STEP);
            });
  }

  /** The merit's factor ½ is on both sides of the test, so squares are compared. */
  private double meritStep(EquationSystem system, SimpleMatrix z, SimpleMatrix d, double square) {
    double slope =
        has(MERIT_ANY_DECREASE) ? 0 : has(MERIT_SLOPE_SIGN) ? 2 : has(MERIT_SLOPE_FACTOR) ? -1 : -2;
    double alpha = 1;
    for (int i = 0; i <= (has(MERIT_ONE_TRIAL_TOO_FEW) ? 49 : 50); i++) {
      SimpleMatrix residual = system.value(z.plus(alpha, d));
      if (residual.dot(residual)
          <= square * (1 + 1e-4 * (has(MERIT_BOUND_WITHOUT_ALPHA) ? 1 : alpha) * slope)) {
        return alpha;
      }
      alpha /= 2;
    }
    return has(MERIT_LAST_TRIAL_TAKEN) ? 2 * alpha : 0;
  }

  private boolean has(LoopSlip slip) {
    return slips.contains(slip);
  }
}
