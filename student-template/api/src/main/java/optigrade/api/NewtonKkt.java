package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** The KKT system of a problem with equalities only: L = f + λᵀc, and A is the Jacobian of c. */
public interface NewtonKkt {
  /** Returns the column (∇ₓL; c). */
  SimpleMatrix residual(Problem problem, SimpleMatrix x, SimpleMatrix lambda);

  /** Returns the matrix [∇²ₓₓL, Aᵀ; A, 0]. */
  SimpleMatrix jacobian(Problem problem, SimpleMatrix x, SimpleMatrix lambda);

  /** Returns the least-squares multipliers at x. */
  SimpleMatrix multipliers(Problem problem, SimpleMatrix x);

  /** Returns what kind of point (x, λ) is. */
  PointKind classify(Problem problem, SimpleMatrix x, SimpleMatrix lambda);
}
