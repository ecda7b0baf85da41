package optigrade.core.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A named mistake.
 *
 * @param message the problem, the evidence and the next step, as one text
 */
public record Diagnosis(
    String id, Kind kind, String message, String problem, String evidence, String next) {
  /** How the mistake was found. */
  public enum Kind {
    /** The answers are those of a recorded mistake. */
    @JsonProperty("known")
    KNOWN,
    /** The numbers show a pattern. */
    @JsonProperty("inferred")
    INFERRED
  }

  public static Diagnosis of(String id, Kind kind, String problem, String evidence, String next) {
    return new Diagnosis(
        id, kind, String.join(" ", problem, evidence, next), problem, evidence, next);
  }
}
