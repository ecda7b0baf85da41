package optigrade.core.check;

import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/**
 * A call whose reply is wrong though no recording says what it should be.
 *
 * @param relation the name of what does not hold, under which its sentence and its test are found
 */
record Refutation(Call call, Reply reply, String relation) {
  /** There was no answer at all. */
  static final String FAULT = "fault";
}
