package optigrade.core.recording;

import java.util.List;
import java.util.Objects;

/**
 * A named rule, which passes only if all its inputs do.
 *
 * @param needs the rules without which it earns nothing; empty for a core rule
 * @param properties the names of the jqwik properties that also belong to it
 * @param statement what it demands, as the starter and the report say it
 */
public record Rule(
    String id, int points, List<String> needs, List<String> properties, String statement) {
  /** The rule that arguments are left alone. It has no inputs of its own: every call counts. */
  public static final String ARGUMENTS = "arguments";

  /**
   * The rule that code is right at any size and scale. It has no share of the points, and costs one
   * when it fails.
   */
  public static final String RANGE = "range";

  /** Recordings before format 3 have no statements. */
  public Rule {
    statement = Objects.requireNonNullElse(statement, "");
  }

  public Rule with(int otherPoints, String otherStatement) {
    return new Rule(id, otherPoints, needs, properties, otherStatement);
  }

  public boolean core() {
    return needs.isEmpty();
  }
}
