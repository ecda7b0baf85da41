package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.SearchSlip.BRACKET_BY_ARMIJO;
import static optigrade.reference.mistakes.SearchSlip.DENOMINATORS_SWAPPED;
import static optigrade.reference.mistakes.SearchSlip.MINUS_INFINITY_ACCEPTED;
import static optigrade.reference.mistakes.SearchSlip.MINUS_INFINITY_ACCEPTED_3;
import static optigrade.reference.mistakes.SearchSlip.NAN_ACCEPTED;
import static optigrade.reference.mistakes.SearchSlip.NAN_ACCEPTED_3;
import static optigrade.reference.mistakes.SearchSlip.NO_CONVEXITY_TEST;
import static optigrade.reference.mistakes.SearchSlip.NO_CONVEXITY_TEST_2;
import static optigrade.reference.mistakes.SearchSlip.TIE_ACCEPTED;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_COMPARED_WITH_START;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_NEVER_USED;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_NOT_HALVED;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_SIGN;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_SIGN_2;
import static optigrade.reference.mistakes.SearchSlip.VERTEX_UNCHECKED;

import java.util.Set;
import java.util.stream.Stream;
import optigrade.api.LineSearch;
import optigrade.api.LineSearch.Settings;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** A parabolic search with slips. */
public record MistakenParabolic(Set<SearchSlip> slips, Settings settings) implements LineSearch {
  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Trials trials = new Trials(slips, settings, f, x, d);
    return trials.backtrack(b -> brackets(trials, b), b -> vertexOrB(trials, b));
  }

  private static boolean brackets(Trials trials, double b) {
    double value = trials.attempt(b);
    return trials.has(BRACKET_BY_ARMIJO)
        ? trials.meetsArmijo(b, value)
        : trials.isBelow(value, trials.value0, trials.has(TIE_ACCEPTED));
  }

  private static double vertexOrB(Trials trials, double b) {
    double m = b / 2;
    double valueB = trials.value(b);
    double valueM = trials.value(m);
    double h1 = (valueM - trials.value0) / m;
    double h3 =
        trials.has(DENOMINATORS_SWAPPED)
            ? ((valueB - valueM) / b - h1) / (b - m)
            : ((valueB - valueM) / (b - m) - h1) / b;
    double v =
        (trials.has(VERTEX_SIGN) ? m + h1 / h3 : m - h1 / h3)
            / (trials.has(VERTEX_NOT_HALVED) ? 1 : 2);
    if (trials.has(VERTEX_SIGN_2)) {
      v = b - v;
    }
    boolean fits =
        trials.has(NO_CONVEXITY_TEST) || (v > 0 && (h3 > 0 || trials.has(NO_CONVEXITY_TEST_2)));
    if (!fits || trials.has(VERTEX_NEVER_USED)) {
      return b;
    }
    double valueV = trials.value(v);
    double bound = trials.has(VERTEX_COMPARED_WITH_START) ? trials.value0 : valueB;
    boolean trustsInfinity =
        Stream.of(NAN_ACCEPTED, NAN_ACCEPTED_3, MINUS_INFINITY_ACCEPTED, MINUS_INFINITY_ACCEPTED_3)
            .anyMatch(trials::has);
    boolean better =
        Double.isNaN(valueV)
            ? trials.has(NAN_ACCEPTED_3)
            : valueV < bound && (Double.isFinite(valueV) || trustsInfinity);
    return better || trials.has(VERTEX_UNCHECKED) ? v : b;
  }
}
