package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.DirectionSlip.BETA_ABSOLUTE;
import static optigrade.reference.mistakes.DirectionSlip.BETA_INVERTED;
import static optigrade.reference.mistakes.DirectionSlip.BETA_ONE;
import static optigrade.reference.mistakes.DirectionSlip.BETA_SIGN;
import static optigrade.reference.mistakes.DirectionSlip.BETA_ZERO;
import static optigrade.reference.mistakes.DirectionSlip.CLAMPED;
import static optigrade.reference.mistakes.DirectionSlip.DIRECTION_NEGATED;
import static optigrade.reference.mistakes.DirectionSlip.DIRECTION_NORMALISED;
import static optigrade.reference.mistakes.DirectionSlip.FLETCHER_REEVES_FORMULA;
import static optigrade.reference.mistakes.DirectionSlip.GRADIENT_FOR_DIRECTION;
import static optigrade.reference.mistakes.DirectionSlip.GRADIENT_FOR_DIRECTION_2;
import static optigrade.reference.mistakes.DirectionSlip.GRADIENT_SIGN;
import static optigrade.reference.mistakes.DirectionSlip.HESTENES_STIEFEL_FORMULA;
import static optigrade.reference.mistakes.DirectionSlip.NEW_GRADIENT_IN_DENOMINATOR;
import static optigrade.reference.mistakes.DirectionSlip.NORMS_NOT_SQUARED;
import static optigrade.reference.mistakes.DirectionSlip.OLD_GRADIENT;
import static optigrade.reference.mistakes.DirectionSlip.POLAK_RIBIERE_FORMULA;
import static optigrade.reference.mistakes.DirectionSlip.POLAK_RIBIERE_FORMULA_2;

import java.util.Set;
import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

/** A direction −g + βd₋ with slips. */
public record MistakenDirection(Set<DirectionSlip> slips, Beta formula) implements Direction {
  /** The β that the exercise asks for. */
  public enum Beta {
    NONE,
    FLETCHER_REEVES,
    POLAK_RIBIERE
  }

  @Override
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix previousG, SimpleMatrix previousD) {
    SimpleMatrix base = (has(OLD_GRADIENT) ? previousG : g).scale(has(GRADIENT_SIGN) ? 1 : -1);
    SimpleMatrix memory = previousD;
    if (has(GRADIENT_FOR_DIRECTION) || has(GRADIENT_FOR_DIRECTION_2)) {
      memory = previousG.scale(has(GRADIENT_FOR_DIRECTION) ? 1 : -1);
    }
    SimpleMatrix d =
        base.plus(beta(g, previousG, previousD), memory).scale(has(DIRECTION_NEGATED) ? -1 : 1);
    return has(DIRECTION_NORMALISED) ? d.divide(d.normF()) : d;
  }

  private double beta(SimpleMatrix g, SimpleMatrix previousG, SimpleMatrix previousD) {
    if (formula == Beta.NONE || has(BETA_ZERO) || has(BETA_ONE)) {
      return has(BETA_ONE) ? 1 : 0;
    }
    SimpleMatrix y = g.minus(previousG);
    boolean fletcherReeves =
        has(FLETCHER_REEVES_FORMULA)
            || (formula == Beta.FLETCHER_REEVES
                && !has(POLAK_RIBIERE_FORMULA)
                && !has(POLAK_RIBIERE_FORMULA_2));
    double above = fletcherReeves ? g.dot(g) : g.dot(y);
    double below = previousG.dot(previousG);
    if (has(HESTENES_STIEFEL_FORMULA)) {
      below = previousD.dot(y);
    } else if (has(NEW_GRADIENT_IN_DENOMINATOR)) {
      below = g.dot(g);
    } else if (has(NORMS_NOT_SQUARED)) {
      above = fletcherReeves ? g.normF() : above;
      below = previousG.normF();
    }
    double beta = (has(BETA_INVERTED) ? below / above : above / below) * (has(BETA_SIGN) ? -1 : 1);
    if (has(CLAMPED) || has(POLAK_RIBIERE_FORMULA_2)) {
      return has(BETA_SIGN) ? Math.min(0, beta) : Math.max(0, beta);
    }
    return has(BETA_ABSOLUTE) ? Math.abs(beta) : beta;
  }

  private boolean has(DirectionSlip slip) {
    return slips.contains(slip);
  }
}
