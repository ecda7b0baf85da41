package optigrade.reference.mistakes;

import java.util.Set;
import optigrade.api.LineSearch;
import optigrade.api.LineSearch.Settings;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** An Armijo search with slips. */
public record MistakenArmijo(Set<SearchSlip> slips, Settings settings) implements LineSearch {
  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Trials trials = new Trials(slips, settings, f, x, d);
    return trials.backtrack(
        alpha -> trials.meetsArmijo(alpha, trials.attempt(alpha)), alpha -> alpha);
  }
}
