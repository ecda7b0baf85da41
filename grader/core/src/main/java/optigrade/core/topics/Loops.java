package optigrade.core.topics;

import optigrade.core.course.Convention;

/** What the loops of all topics share. Their rules' texts are in the shared catalogue file. */
public final class Loops {
  /** How a loop tells that a step is small. */
  public static final Convention STEP_TEST = Convention.words("step-test", "relative", "absolute");

  private Loops() {}
}
