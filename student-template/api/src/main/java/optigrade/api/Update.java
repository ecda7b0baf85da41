package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** A quasi-Newton update. */
public interface Update {
  /** What the matrix approximates. */
  enum Form {
    /** The Hessian. */
    HESSIAN,
    /** The Hessian's inverse. */
    INVERSE
  }

  /** Returns what this update's matrix approximates. */
  Form form();

  /**
   * Returns the matrix after the step s = x₊ − x, over which the gradient changed by y = g₊ − g.
   */
  SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y);
}
