package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.PenaltySlip.EQUALITIES_IGNORED;
import static optigrade.reference.mistakes.PenaltySlip.EQUALITIES_ONE_SIDED;
import static optigrade.reference.mistakes.PenaltySlip.ETA_MISSING;
import static optigrade.reference.mistakes.PenaltySlip.INEQUALITIES_IGNORED;
import static optigrade.reference.mistakes.PenaltySlip.INEQUALITY_REVERSED;
import static optigrade.reference.mistakes.PenaltySlip.LAST_CONSTRAINT_ONLY;
import static optigrade.reference.mistakes.PenaltySlip.MISSING_FACTOR_TWO;
import static optigrade.reference.mistakes.PenaltySlip.MULTIPLIED_BY_ETA;
import static optigrade.reference.mistakes.PenaltySlip.NOT_SQUARED;
import static optigrade.reference.mistakes.PenaltySlip.NOT_SQUARED_2;
import static optigrade.reference.mistakes.PenaltySlip.OBJECTIVE_DIVIDED;
import static optigrade.reference.mistakes.PenaltySlip.OBJECTIVE_MISSING;
import static optigrade.reference.mistakes.PenaltySlip.PENALTY_DISCARDED;
import static optigrade.reference.mistakes.PenaltySlip.PENALTY_HALVED;
import static optigrade.reference.mistakes.PenaltySlip.SATISFIED_PENALISED;
import static optigrade.reference.mistakes.PenaltySlip.SUM_THEN_SQUARE;
import static optigrade.reference.mistakes.PenaltySlip.VIOLATION_FACTOR_MISSING;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import optigrade.api.SmoothFunction;
import org.ejml.simple.SimpleMatrix;

/** A quadratic penalty with slips in its value, in its gradient, or in both. */
public record MistakenPenalty(Set<PenaltySlip> inValue, Set<PenaltySlip> inGradient)
    implements Penalty {
  @Override
  public Objective penalize(Problem problem, double eta) {
    return new Objective() {
      @Override
      public double value(SimpleMatrix x) {
        double sum = 0;
        for (SmoothFunction constraint : counted(inValue, problem, x)) {
          double c = constraint.value(x);
          sum +=
              inValue.contains(NOT_SQUARED)
                  ? Math.abs(c)
                  : inValue.contains(NOT_SQUARED_2) || inValue.contains(SUM_THEN_SQUARE)
                      ? c
                      : c * c;
        }
        return objectiveWeight(inValue, eta) * problem.objective().value(x)
            + weight(inValue, eta) * (inValue.contains(SUM_THEN_SQUARE) ? sum * sum : sum);
      }

      @Override
      public SimpleMatrix gradient(SimpleMatrix x) {
        SimpleMatrix gradient =
            problem.objective().gradient(x).scale(objectiveWeight(inGradient, eta));
        for (SmoothFunction constraint : counted(inGradient, problem, x)) {
          gradient =
              gradient.plus(
                  weight(inGradient, eta) * outerDerivative(constraint.value(x)),
                  constraint.gradient(x));
        }
        return gradient;
      }
    };
  }

  private double outerDerivative(double c) {
    if (inGradient.contains(NOT_SQUARED) || inGradient.contains(NOT_SQUARED_2)) {
      return inGradient.contains(NOT_SQUARED) ? Math.signum(c) : 1;
    }
    return (inGradient.contains(MISSING_FACTOR_TWO) ? 1 : 2)
        * (inGradient.contains(VIOLATION_FACTOR_MISSING) ? 1 : c);
  }

  private static double objectiveWeight(Set<PenaltySlip> slips, double eta) {
    return slips.contains(OBJECTIVE_MISSING) ? 0 : slips.contains(OBJECTIVE_DIVIDED) ? 1 / eta : 1;
  }

  private static double weight(Set<PenaltySlip> slips, double eta) {
    double weight =
        slips.contains(MULTIPLIED_BY_ETA) ? eta : slips.contains(ETA_MISSING) ? 1 : 1 / eta;
    return slips.contains(PENALTY_DISCARDED)
        ? 0
        : weight / (slips.contains(PENALTY_HALVED) ? 2 : 1);
  }

  private static List<SmoothFunction> counted(
      Set<PenaltySlip> slips, Problem problem, SimpleMatrix x) {
    List<SmoothFunction> counted = new ArrayList<>();
    for (SmoothFunction c : problem.equalities()) {
      if (!slips.contains(EQUALITIES_IGNORED)
          && (c.value(x) > 0 || !slips.contains(EQUALITIES_ONE_SIDED))) {
        counted.add(c);
      }
    }
    for (SmoothFunction h : problem.inequalities()) {
      boolean violated = slips.contains(INEQUALITY_REVERSED) ? h.value(x) < 0 : h.value(x) > 0;
      if (!slips.contains(INEQUALITIES_IGNORED)
          && (violated || slips.contains(SATISFIED_PENALISED))) {
        counted.add(h);
      }
    }
    return slips.contains(LAST_CONSTRAINT_ONLY)
        ? counted.subList(Math.max(0, counted.size() - 1), counted.size())
        : counted;
  }
}
