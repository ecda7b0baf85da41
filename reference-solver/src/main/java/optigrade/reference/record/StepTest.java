package optigrade.reference.record;

import optigrade.api.Stop;
import optigrade.core.course.Exercise;
import optigrade.core.topics.Loops;
import org.ejml.simple.SimpleMatrix;

/** How a loop tells that a step is small: the values of {@link Loops#STEP_TEST}. */
public enum StepTest {
  RELATIVE,
  ABSOLUTE;

  public static StepTest of(Exercise exercise) {
    return Loops.STEP_TEST.is("absolute", exercise) ? ABSOLUTE : RELATIVE;
  }

  /** Returns the length up to which a step from x is small. */
  public double bound(Stop stop, SimpleMatrix x) {
    return stop.stepTolerance() * unit(x);
  }

  /** Returns the length that a step from x is measured in. */
  public double unit(SimpleMatrix x) {
    return this == RELATIVE ? x.normF() : 1;
  }
}
