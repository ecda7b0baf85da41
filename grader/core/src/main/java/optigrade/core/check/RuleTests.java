package optigrade.core.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import optigrade.core.recording.Rule;
import optigrade.core.result.RuleResult.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/** One Jupiter test for each rule, named by the rule's id. Its result is the rule's verdict. */
final class RuleTests {
  private static final CheckLauncher<ExerciseRun> JUPITER =
      new CheckLauncher<>(new JupiterTestEngine());
  private static final List<DiscoverySelector> ALL =
      List.of(DiscoverySelectors.selectMethod(RuleTests.class, "rules"));

  private final ExerciseRun run = JUPITER.context();
  private final Set<String> passed = new HashSet<>();

  /** Returns the result of each rule's test, in the order of the rules. */
  static Map<String, State> launch(ExerciseRun run) {
    Map<String, State> states = new LinkedHashMap<>();
    JUPITER
        .launch(run, ALL, run.rubric.rules().size())
        .forEach(test -> states.put(test.name(), test.state()));
    return states;
  }

  @TestFactory
  Stream<DynamicTest> rules() {
    return DynamicTest.stream(run.rubric.rules().stream(), Rule::id, this::test);
  }

  private void test(Rule rule) {
    // A fault that ends the exercise fails the rule where it struck, and blocks all others.
    boolean ended = run.fatal().isPresent();
    if (ended ? !run.endedIn(rule.id()) : !passed.containsAll(rule.needs())) {
      throw new CheckLauncher.Blocked();
    }
    if (ended || !run.holds(rule.id())) {
      throw new CheckLauncher.Failed(null);
    }
    passed.add(rule.id());
  }
}
