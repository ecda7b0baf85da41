package optigrade.runner.protocol;

import java.util.List;
import optigrade.api.Formula;
import optigrade.api.Problem;

/** A {@link Problem} as formulas. */
public record Model(Formula objective, List<Formula> equalities, List<Formula> inequalities) {
  /** Returns the model of an unconstrained problem. */
  public static Model of(Formula objective) {
    return new Model(objective, List.of(), List.of());
  }

  /** Returns this model as the API states it. */
  public Problem problem() {
    return new Problem(objective, List.copyOf(equalities), List.copyOf(inequalities));
  }
}
