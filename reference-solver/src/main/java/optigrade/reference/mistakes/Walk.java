package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.LoopSlip.GRADIENT_NOT_REFRESHED;
import static optigrade.reference.mistakes.LoopSlip.LEVEL_DIRECTION_KEPT;
import static optigrade.reference.mistakes.LoopSlip.LIMIT_BEFORE_CONVERGENCE;
import static optigrade.reference.mistakes.LoopSlip.NO_SMALL_STEP_TEST;
import static optigrade.reference.mistakes.LoopSlip.NO_UPHILL_TEST;
import static optigrade.reference.mistakes.LoopSlip.ONE_ITERATION_TOO_FEW;
import static optigrade.reference.mistakes.LoopSlip.ONE_ITERATION_TOO_MANY;
import static optigrade.reference.mistakes.LoopSlip.PARTIAL_RESIDUAL;
import static optigrade.reference.mistakes.LoopSlip.PARTIAL_RESIDUAL_2;
import static optigrade.reference.mistakes.LoopSlip.PARTIAL_RESIDUAL_3;
import static optigrade.reference.mistakes.LoopSlip.POINTS_ARE_ONE_OBJECT;
import static optigrade.reference.mistakes.LoopSlip.POINTS_ARE_ONE_OBJECT_2;
import static optigrade.reference.mistakes.LoopSlip.POINT_NEVER_MOVES;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_ABSOLUTE;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_BY_NEW_POINT;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_NOT_RECORDED;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_STRICT;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_WITHOUT_ALPHA;
import static optigrade.reference.mistakes.LoopSlip.SQUARED_NORM;
import static optigrade.reference.mistakes.LoopSlip.START_MISSING;
import static optigrade.reference.mistakes.LoopSlip.START_NOT_TESTED;
import static optigrade.reference.mistakes.LoopSlip.STEP_LENGTH_IGNORED;
import static optigrade.reference.mistakes.LoopSlip.STEP_NORMALISED;
import static optigrade.reference.mistakes.LoopSlip.STEP_NORMALISED_2;
import static optigrade.reference.mistakes.LoopSlip.STEP_NORMALISED_3;
import static optigrade.reference.mistakes.LoopSlip.STOPS_ON_GRADIENT_CHANGE;
import static optigrade.reference.mistakes.LoopSlip.STOPS_ON_GRADIENT_CHANGE_2;
import static optigrade.reference.mistakes.LoopSlip.STOPS_ON_GRADIENT_CHANGE_3;
import static optigrade.reference.mistakes.LoopSlip.STRICT_TOLERANCE;
import static optigrade.reference.mistakes.LoopSlip.UPHILL_NEGATED;
import static optigrade.reference.mistakes.LoopSlip.ZERO_STEP_TAKEN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** What the three mistaken loops share: the trace, and the tests that end it. */
final class Walk {
  /** Chooses the next direction and step length, or says why there is none. */
  interface Stepper {
    Move next(int k, SimpleMatrix x, SimpleMatrix g);
  }

  /**
   * A direction and a step length. With no direction or a length of 0, the loop ends with the
   * status.
   */
  record Move(@Nullable SimpleMatrix d, double alpha, Status otherwise) {}

  private final Set<LoopSlip> slips;
  private final Stop stop;
  private final List<SimpleMatrix> points = new ArrayList<>();

  Walk(Set<LoopSlip> slips, Stop stop) {
    this.slips = slips;
    this.stop = stop;
  }

  Trace from(SimpleMatrix x0, UnaryOperator<SimpleMatrix> gradient, Stepper stepper) {
    points.add(x0);
    int limit =
        stop.maxIterations()
            + (has(ONE_ITERATION_TOO_MANY) ? 1 : 0)
            - (has(ONE_ITERATION_TOO_FEW) ? 1 : 0);
    SimpleMatrix x = x0;
    SimpleMatrix g = gradient.apply(x);
    SimpleMatrix previousG = g;
    for (int k = 0; ; k++) {
      if (converged(k, g, previousG) && !(has(LIMIT_BEFORE_CONVERGENCE) && k >= limit)) {
        return end(Status.CONVERGED);
      }
      if (k >= limit) {
        return end(Status.ITERATION_LIMIT);
      }
      Move move = stepper.next(k, x, g);
      if (move.d() == null || (move.alpha() == 0 && !has(ZERO_STEP_TAKEN))) {
        return end(move.otherwise());
      }
      SimpleMatrix s = move.d().scale(has(STEP_LENGTH_IGNORED) ? 1 : move.alpha());
      SimpleMatrix next = has(POINT_NEVER_MOVES) ? x : x.plus(s);
      boolean small =
          isSmall(
              has(SMALL_STEP_WITHOUT_ALPHA) ? move.d() : s,
              has(SMALL_STEP_BY_NEW_POINT) ? next : x);
      if (!(small && has(SMALL_STEP_NOT_RECORDED))) {
        points.add(next);
      }
      if (small) {
        return end(Status.STEP_SMALL);
      }
      x = next;
      previousG = g;
      g = has(GRADIENT_NOT_REFRESHED) ? g : gradient.apply(x);
    }
  }

  private boolean converged(int k, SimpleMatrix g, SimpleMatrix previousG) {
    boolean settled = k > 0 && g.minus(previousG).normF() <= stop.tolerance();
    if (has(STOPS_ON_GRADIENT_CHANGE)
        || (k > 0 && has(STOPS_ON_GRADIENT_CHANGE_3))
        || (settled && has(STOPS_ON_GRADIENT_CHANGE_2))) {
      return settled;
    }
    double norm = has(SQUARED_NORM) ? g.dot(g) : g.rows(0, testedRows(g.getNumRows())).normF();
    return !(k == 0 && has(START_NOT_TESTED))
        && (has(STRICT_TOLERANCE) ? norm < stop.tolerance() : norm <= stop.tolerance());
  }

  private int testedRows(int n) {
    if (has(PARTIAL_RESIDUAL) || has(PARTIAL_RESIDUAL_2)) {
      return has(PARTIAL_RESIDUAL) ? 1 : Math.max(1, n - 1);
    }
    return has(PARTIAL_RESIDUAL_3) ? Math.max(1, n / 2) : n;
  }

  private boolean isSmall(SimpleMatrix s, SimpleMatrix x) {
    double bound = stop.stepTolerance() * (has(SMALL_STEP_ABSOLUTE) ? 1 : x.normF());
    return !has(NO_SMALL_STEP_TEST)
        && (has(SMALL_STEP_STRICT) ? s.normF() < bound : s.normF() <= bound);
  }

  private Trace end(Status status) {
    SimpleMatrix last = points.get(points.size() - 1);
    if (has(POINTS_ARE_ONE_OBJECT) || has(POINTS_ARE_ONE_OBJECT_2)) {
      Collections.fill(points.subList(has(POINTS_ARE_ONE_OBJECT) ? 0 : 1, points.size()), last);
    }
    return new Trace(points.subList(has(START_MISSING) ? 1 : 0, points.size()), status);
  }

  /** Returns the direction to take in place of one that may not lead downhill. */
  SimpleMatrix downhill(SimpleMatrix g, SimpleMatrix d) {
    boolean rejected =
        !has(NO_UPHILL_TEST) && (has(LEVEL_DIRECTION_KEPT) ? g.dot(d) > 0 : g.dot(d) >= 0);
    return rejected ? (has(UPHILL_NEGATED) ? d : g).negative() : d;
  }

  SimpleMatrix scaled(int k, SimpleMatrix d) {
    boolean unit =
        has(STEP_NORMALISED) || has(STEP_NORMALISED_3) || (k > 0 && has(STEP_NORMALISED_2));
    return unit ? d.divide(d.normF()) : d;
  }

  boolean has(LoopSlip slip) {
    return slips.contains(slip);
  }
}
