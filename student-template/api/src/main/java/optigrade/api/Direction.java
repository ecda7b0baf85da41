package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** Chooses where to go next. */
public interface Direction {
  /** Returns the direction d. No argument is null. */
  SimpleMatrix next(
      SimpleMatrix gradient, SimpleMatrix previousGradient, SimpleMatrix previousDirection);
}
