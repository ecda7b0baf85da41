package optigrade.api;

import org.ejml.simple.SimpleMatrix;

/** The loop around an update and a line search. */
public interface QuasiNewtonMethod {
  /** Returns the points visited from x0. */
  Trace minimize(Objective f, SimpleMatrix x0, Update update, LineSearch search, Stop stop);
}
