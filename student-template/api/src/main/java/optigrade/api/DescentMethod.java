package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** The loop around a direction and a line search. */
public interface DescentMethod {
  /** Returns the points visited from x0. */
  Trace minimize(Objective f, SimpleMatrix x0, Direction direction, LineSearch search, Stop stop);
}
