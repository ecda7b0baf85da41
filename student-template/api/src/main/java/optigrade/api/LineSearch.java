package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** Chooses how far to go along a direction. φ(α) stands for f(x + αd). */
public interface LineSearch {
  /**
   * What a line search's public constructor takes.
   *
   * @param initialStep the first α to try
   * @param c1 the constant of the Armijo condition
   * @param c2 the constant of the curvature condition
   * @param maxTrials how many steps to try before giving up
   */
  record Settings(double initialStep, double c1, double c2, int maxTrials) {}

  /** Returns the step length α, or 0 if there is none. */
  double step(Objective f, SimpleMatrix x, SimpleMatrix d);
}
