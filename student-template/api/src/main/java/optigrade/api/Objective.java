package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** A function to minimise. Outside its domain it returns NaN or an infinity; it does not throw. */
public interface Objective {
  /** Returns f(x). */
  double value(SimpleMatrix x);

  /** Returns the column ∇f(x). */
  SimpleMatrix gradient(SimpleMatrix x);
}
