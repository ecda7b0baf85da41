package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.SearchSlip.GOOD_INITIAL_STEP_REFINED;
import static optigrade.reference.mistakes.SearchSlip.ONLY_SHRINKS;

import java.util.Set;
import optigrade.api.LineSearch;
import optigrade.api.LineSearch.Settings;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/**
 * A Wolfe search with slips. Without any, it is one of many right algorithms.
 *
 * @param growth what a step that is too short is multiplied by
 * @param strong whether it asks for the strong curvature condition
 */
public record MistakenWolfe(Set<SearchSlip> slips, Settings settings, double growth, boolean strong)
    implements LineSearch {
  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Trials trials = new Trials(slips, settings, f, x, d);
    if (trials.refuses()) {
      return 0;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double alpha = trials.first();
    double last = alpha;
    for (int i = 0; i < trials.limit(); i++) {
      boolean decreases = trials.meetsArmijo(alpha, trials.attempt(alpha));
      double slope = trials.slopeAtTrial();
      double flat =
          settings.c2()
              * (trials.has(GOOD_INITIAL_STEP_REFINED) && i == 0 ? 0.1 : 1)
              * trials.slope0;
      if (!decreases || (strong && slope > Math.abs(flat))) {
        high = alpha;
      } else if (slope < flat) {
        low = alpha;
      } else {
        return alpha;
      }
      last = alpha;
      if (trials.has(ONLY_SHRINKS)) {
        alpha /= 2;
      } else {
        alpha = Double.isInfinite(high) ? growth * alpha : (low + high) / 2;
      }
    }
    return trials.giveUp(last);
  }
}
