package optigrade.api;

/** Turns a constrained problem into an unconstrained one. */
public interface Penalty {
  /** Returns the penalised function. The smaller eta is, the more a violation costs. */
  Objective penalize(Problem problem, double eta);
}
