package optigrade.api;

/** Why a loop ended. */
public enum Status {
  /** The gradient, or the residual, is within the tolerance. */
  CONVERGED,
  /** The last step was within the step tolerance. */
  STEP_SMALL,
  /** All the allowed steps were taken. */
  ITERATION_LIMIT,
  /** The search found no step. */
  NO_STEP,
  /** The Newton system cannot be solved. */
  SINGULAR
}
