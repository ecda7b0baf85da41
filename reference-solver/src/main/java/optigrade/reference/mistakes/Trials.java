package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.SearchSlip.BOUND_KEEPS_UNIT_STEP;
import static optigrade.reference.mistakes.SearchSlip.C2_FOR_C1;
import static optigrade.reference.mistakes.SearchSlip.FIXED_C1;
import static optigrade.reference.mistakes.SearchSlip.FIXED_C1_2;
import static optigrade.reference.mistakes.SearchSlip.HALVES_AFTER_ACCEPTING;
import static optigrade.reference.mistakes.SearchSlip.HALVES_BEFORE_TRYING;
import static optigrade.reference.mistakes.SearchSlip.INITIAL_STEP_IGNORED;
import static optigrade.reference.mistakes.SearchSlip.INTEGER_HALF;
import static optigrade.reference.mistakes.SearchSlip.LAST_TRIAL_RETURNED;
import static optigrade.reference.mistakes.SearchSlip.LAST_TRIAL_RETURNED_2;
import static optigrade.reference.mistakes.SearchSlip.MINUS_INFINITY_ACCEPTED;
import static optigrade.reference.mistakes.SearchSlip.MINUS_INFINITY_ACCEPTED_2;
import static optigrade.reference.mistakes.SearchSlip.NAN_ACCEPTED;
import static optigrade.reference.mistakes.SearchSlip.NAN_ACCEPTED_2;
import static optigrade.reference.mistakes.SearchSlip.NAN_ACCEPTED_3;
import static optigrade.reference.mistakes.SearchSlip.NO_DESCENT_TEST;
import static optigrade.reference.mistakes.SearchSlip.NO_TRIAL_LIMIT;
import static optigrade.reference.mistakes.SearchSlip.ONE_TRIAL_TOO_FEW;
import static optigrade.reference.mistakes.SearchSlip.ONE_TRIAL_TOO_MANY;
import static optigrade.reference.mistakes.SearchSlip.TIE_REJECTED;
import static optigrade.reference.mistakes.SearchSlip.TRIALS_ACCUMULATE;
import static optigrade.reference.mistakes.SearchSlip.TRIAL_NOT_SCALED;
import static optigrade.reference.mistakes.SearchSlip.TRIAL_POINT_DISCARDED;
import static optigrade.reference.mistakes.SearchSlip.ZERO_SLOPE_SEARCHED;

import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import optigrade.api.LineSearch.Settings;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** What the three mistaken searches share: how one search tries and judges its steps. */
final class Trials {
  private final Set<SearchSlip> slips;
  private final Settings settings;
  private final Objective f;
  private final SimpleMatrix x;
  private final SimpleMatrix d;
  private final SimpleMatrix g;
  private SimpleMatrix trial;

  final double value0;
  final double slope0;

  Trials(Set<SearchSlip> slips, Settings settings, Objective f, SimpleMatrix x, SimpleMatrix d) {
    this.slips = slips;
    this.settings = settings;
    this.f = f;
    this.x = x;
    this.d = d;
    this.g = f.gradient(x);
    this.trial = x;
    this.value0 = f.value(x);
    this.slope0 = g.dot(d);
  }

  boolean has(SearchSlip slip) {
    return slips.contains(slip);
  }

  boolean refuses() {
    return !has(NO_DESCENT_TEST) && (has(ZERO_SLOPE_SEARCHED) ? slope0 > 0 : slope0 >= 0);
  }

  double first() {
    return (has(INITIAL_STEP_IGNORED) ? 1 : settings.initialStep())
        / (has(HALVES_BEFORE_TRYING) ? 2 : 1);
  }

  int limit() {
    return has(NO_TRIAL_LIMIT)
        ? Integer.MAX_VALUE
        : settings.maxTrials()
            + (has(ONE_TRIAL_TOO_MANY) ? 1 : 0)
            - (has(ONE_TRIAL_TOO_FEW) ? 1 : 0);
  }

  /** Returns the answer of a search whose last trial failed. */
  double giveUp(double last) {
    if (has(LAST_TRIAL_RETURNED)) {
      return last;
    }
    return has(LAST_TRIAL_RETURNED_2) ? last / 2 : 0;
  }

  /** Makes the next trial, and returns φ there. */
  double attempt(double alpha) {
    if (!has(TRIAL_POINT_DISCARDED)) {
      trial = (has(TRIALS_ACCUMULATE) ? trial : x).plus(has(TRIAL_NOT_SCALED) ? 1 : alpha, d);
    }
    return f.value(trial);
  }

  double slopeAtTrial() {
    return f.gradient(trial).dot(d);
  }

  double value(double alpha) {
    return f.value(x.plus(alpha, d));
  }

  boolean meetsArmijo(double alpha, double value) {
    double bound = value0 + c1() * (has(BOUND_KEEPS_UNIT_STEP) ? 1 : alpha) * slopeInBound();
    return isBelow(value, bound, !has(TIE_REJECTED));
  }

  private double c1() {
    if (has(FIXED_C1) || has(FIXED_C1_2)) {
      return has(FIXED_C1) ? 1e-4 : 0.1;
    }
    return has(C2_FOR_C1) ? settings.c2() : settings.c1();
  }

  boolean isBelow(double value, double bound, boolean orEqual) {
    boolean acceptsNan = has(NAN_ACCEPTED) || has(NAN_ACCEPTED_2) || has(NAN_ACCEPTED_3);
    if (Double.isNaN(value)) {
      return acceptsNan;
    }
    if (value == Double.NEGATIVE_INFINITY) {
      return acceptsNan || has(MINUS_INFINITY_ACCEPTED) || has(MINUS_INFINITY_ACCEPTED_2);
    }
    return orEqual ? value <= bound : value < bound;
  }

  private double slopeInBound() {
    for (SearchSlip slip : slips) {
      double slope =
          switch (slip) {
            case POSITIVE_SLOPE -> g.dot(g);
            case POSITIVE_SLOPE_2 -> -slope0;
            case POSITIVE_SLOPE_3 -> d.dot(d);
            case POSITIVE_SLOPE_4 -> g.normF();
            case SLOPE_OF_STEEPEST_DESCENT -> -g.dot(g);
            case ANY_DECREASE -> 0;
            default -> slope0;
          };
      if (slope != slope0) {
        return slope;
      }
    }
    return slope0;
  }

  /** Halves until a step is accepted, and returns what the function makes of that step. */
  double backtrack(DoublePredicate accepted, DoubleUnaryOperator answer) {
    if (refuses()) {
      return 0;
    }
    double alpha = first();
    for (int i = 0; i < limit(); i++) {
      if (accepted.test(alpha)) {
        return answer.applyAsDouble(has(HALVES_AFTER_ACCEPTING) ? alpha / 2 : alpha);
      }
      alpha = has(INTEGER_HALF) ? 0 : alpha / 2;
    }
    return giveUp(2 * alpha);
  }
}
