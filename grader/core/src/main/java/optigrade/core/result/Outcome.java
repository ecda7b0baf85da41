package optigrade.core.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An exercise's status. */
public enum Outcome {
  PASSED,
  FAILED,
  NOT_ATTEMPTED,
  COMPILE_ERROR,
  TIMEOUT,
  OUT_OF_MEMORY,
  CRASHED,
  GRADER_ERROR;

  /** Returns the name that results use, such as {@code not-attempted}. */
  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
