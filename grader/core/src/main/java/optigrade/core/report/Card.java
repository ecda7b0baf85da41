package optigrade.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import optigrade.core.report.evidence.Evidence;
import optigrade.core.report.evidence.Excerpt;
import optigrade.core.report.page.Visible;
import optigrade.core.report.plot.Figure;
import optigrade.core.report.plot.Illustration;
import optigrade.core.result.Counterexample;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import org.jspecify.annotations.Nullable;

/**
 * One exercise as the report shows it, with every text cut to length.
 *
 * @param words the status in words
 * @param summary its first sentence, or empty if a diagnosis says the same
 * @param advice the rest of the summary
 * @param aside what the summary adds to a diagnosis and its counterexample
 * @param example the counterexample to show first; each other one is with its rule
 */
record Card(
    String id,
    Outcome status,
    String words,
    int score,
    int maxScore,
    String file,
    String summary,
    String advice,
    String aside,
    List<Diagnosis> diagnoses,
    List<String> fixFirst,
    List<Excerpt> errors,
    int moreErrors,
    @Nullable Example example,
    List<Rule> rules,
    String printed) {
  private static final int LONGEST_TEST = 8000;
  private static final Pattern SENTENCE_END = Pattern.compile("\\. (?=\\p{Lu})");

  /** A counterexample to a rule. A test that is too long to show whole is left empty. */
  record Example(String rule, Evidence evidence, @Nullable Figure figure, String test) {}

  record Rule(RuleResult result, @Nullable Example example) {}

  static Card of(ExerciseResult exercise, Detail detail) {
    List<Rule> rules = new ArrayList<>();
    List<Example> examples = new ArrayList<>();
    boolean attempted = exercise.status() != Outcome.NOT_ATTEMPTED;
    for (RuleResult rule : exercise.rules()) {
      Example example = null;
      if (attempted && rule.counterexample() != null && examples.size() < detail.examples) {
        example = example(exercise.id(), rule.id(), rule.counterexample(), detail);
        examples.add(example);
      }
      rules.add(new Rule(rule, examples.size() > 1 ? example : null));
    }
    boolean diagnosed = exercise.status() == Outcome.FAILED && !exercise.diagnoses().isEmpty();
    String summary = diagnosed ? "" : detail.cut(exercise.summary());
    Matcher sentence = SENTENCE_END.matcher(summary);
    int end = sentence.find() ? sentence.end() : summary.length();
    return new Card(
        exercise.id(),
        exercise.status(),
        Headline.of(exercise.status()),
        exercise.score(),
        exercise.maxScore(),
        Visible.cut(exercise.file(), 200),
        summary.substring(0, end),
        summary.substring(end),
        detail.cut(Headline.aside(exercise)),
        exercise.diagnoses().stream()
            .limit(2L + 2L * detail.examples)
            .map(
                d ->
                    Diagnosis.of(
                        d.id(),
                        d.kind(),
                        detail.cut(d.problem()),
                        detail.cut(d.evidence()),
                        detail.cut(d.next())))
            .toList(),
        exercise.fixFirst(),
        exercise.errors().stream().limit(detail.errors).map(Excerpt::of).toList(),
        Math.max(0, exercise.errors().size() - detail.errors),
        examples.isEmpty() ? null : examples.get(0),
        rules,
        detail.cut(exercise.printed()));
  }

  private static Example example(
      String exercise, String rule, Counterexample found, Detail detail) {
    return new Example(
        rule,
        Evidence.of(found, exercise),
        Illustration.of(found, exercise, detail.points).orElse(null),
        found.test().length() <= LONGEST_TEST ? found.test() : "");
  }
}
