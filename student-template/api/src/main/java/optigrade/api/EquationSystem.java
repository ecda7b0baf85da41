package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** The square system F(z) = 0. */
public interface EquationSystem {
  /** Returns the column F(z). */
  SimpleMatrix value(SimpleMatrix z);

  /** Returns F′(z), whose row i is the gradient of equation i. */
  SimpleMatrix jacobian(SimpleMatrix z);
}
