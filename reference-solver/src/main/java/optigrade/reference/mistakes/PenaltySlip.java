package optigrade.reference.mistakes;

/** Mistakes in a penalty's value or in its gradient. */
public enum PenaltySlip implements Slip {
  MULTIPLIED_BY_ETA,
  ETA_MISSING,
  PENALTY_HALVED,
  PENALTY_DISCARDED,
  OBJECTIVE_MISSING,
  OBJECTIVE_DIVIDED,
  /** |c| in place of c²; c itself. */
  NOT_SQUARED,
  NOT_SQUARED_2,
  INEQUALITY_REVERSED,
  INEQUALITIES_IGNORED,
  EQUALITIES_IGNORED,
  EQUALITIES_ONE_SIDED,
  SUM_THEN_SQUARE,
  MISSING_FACTOR_TWO,
  VIOLATION_FACTOR_MISSING,
  SATISFIED_PENALISED
}
