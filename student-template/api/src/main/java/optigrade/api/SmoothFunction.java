package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** A function with second derivatives. */
public interface SmoothFunction extends Objective {
  /** Returns the symmetric matrix ∇²f(x). */
  SimpleMatrix hessian(SimpleMatrix x);
}
