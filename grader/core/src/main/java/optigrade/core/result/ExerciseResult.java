package optigrade.core.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one exercise went.
 *
 * @param file the path of the exercise's source within the submission, or where it is expected
 * @param summary what happened, in one or two plain sentences
 * @param rules empty if the class was never run
 * @param errors compiler errors, or where an exception or a limit struck
 * @param fixFirst the ids of failing exercises that this one calls
 * @param printed the start of what the code printed
 * @param behaviour equal for two submissions that fail this exercise alike; empty if it passed
 */
public record ExerciseResult(
    String id,
    Outcome status,
    int score,
    int maxScore,
    String file,
    String summary,
    List<Diagnosis> diagnoses,
    List<RuleResult> rules,
    List<SourceError> errors,
    List<String> fixFirst,
    String printed,
    String behaviour) {
  /** Returns the first failed rule's counterexample, which is the one to show first. */
  public Optional<Counterexample> counterexample() {
    return rules.stream().flatMap(rule -> Stream.ofNullable(rule.counterexample())).findFirst();
  }
}
