package optigrade.cases;

import java.util.List;

/**
 * A named rule, which passes only if all its inputs do.
 *
 * @param needs the core rules without which it earns nothing; empty for a core rule
 * @param properties the names of the jqwik properties that also belong to it
 */
public record Rule(String id, int points, List<String> needs, List<String> properties) {
  /** The rule that arguments are left alone. It has no inputs of its own: every call counts. */
  public static final String ARGUMENTS = "arguments";

  public boolean core() {
    return needs.isEmpty();
  }
}
