package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** Newton's method for a system of equations. */
public interface NewtonMethod {
  /** How the step length is chosen. */
  enum Damping {
    /** Always the full step. */
    NONE,
    /** Halved until the merit ½‖F‖² falls enough. */
    MERIT
  }

  /** Returns the points visited from z0. */
  Trace solve(EquationSystem system, SimpleMatrix z0, Damping damping, Stop stop);
}
