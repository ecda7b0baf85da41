package optigrade.cli.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import optigrade.core.check.Findings;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Digest;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.RuleResult;
import optigrade.core.text.Texts;
import optigrade.reference.mistakes.Absences;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.RightAnswers;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Fault;

/** Tells the guards that a solution does not have from those that it has wrong. */
final class LackedGuards {
  private static final Texts TEXTS = new Texts("model-solution");
  private static final int DIGITS = 10;

  private final ModelSolution solution;
  private final Exercise exercise;
  private final Rubric rubric;
  private final Findings findings;
  private final Mistakes mistakes;
  private final Absences absences;

  LackedGuards(ModelSolution solution, Exercise exercise, Rubric rubric, Findings findings) {
    this.solution = solution;
    this.exercise = exercise;
    this.rubric = rubric;
    this.findings = findings;
    this.mistakes = Mistakes.of(exercise);
    this.absences = Absences.of(exercise);
  }

  /**
   * Returns the rules with a wrong answer. That includes guards under a failed core rule, whose
   * inputs may need them when several are absent at once.
   */
  static List<String> failed(Findings findings) {
    return findings.rules().stream()
        .filter(rule -> rule.state() == RuleResult.State.FAILED || rule.failedInputs() > 0)
        .map(RuleResult::id)
        .toList();
  }

  /** Returns the failed guards that are absent, wholly or in a part, each with its comment. */
  Map<String, String> find() {
    List<String> failed = failed(findings);
    // Any other failure may be why large inputs fail too, so range is judged last.
    if (failed.equals(List.of(Rule.RANGE))) {
      String why =
          findings.diagnoses().stream()
              .map(found -> found.problem() + " " + found.evidence())
              .findFirst()
              .orElse(findings.summary());
      return Map.of(Rule.RANGE, TEXTS.get("lacks", why));
    }
    Map<String, String> absent = new HashMap<>();
    for (String guard : Catalogue.optionalGuards(exercise)) {
      if (failed.contains(guard)) {
        List<String> problems =
            shortcomings(guard).stream()
                .map(id -> Objects.requireNonNull(mistakes.messages().get(id)).problem())
                .toList();
        if (!problems.isEmpty()) {
          absent.put(guard, TEXTS.get("lacks", String.join(" ", problems)));
        }
      }
    }
    return absent;
  }

  /**
   * Returns the ids of a guard's known mistakes that the solution has, unless none is an absence.
   */
  private List<String> shortcomings(String guard) {
    List<MistakenSolver> own =
        mistakes.singles().stream().filter(single -> single.guards().contains(guard)).toList();
    List<String> named =
        findings.diagnoses().stream()
            .filter(found -> found.rules().contains(guard))
            .map(Diagnosis::id)
            .filter(id -> own.stream().anyMatch(single -> single.ids().contains(id)))
            .toList();
    if (!named.isEmpty()) {
      return named.stream().anyMatch(absences::has) ? named : List.of();
    }
    return own.stream()
        .filter(single -> absences.has(single.ids().get(0)) && behavesLike(single, guard))
        .map(single -> single.ids().get(0))
        .distinct()
        .toList();
  }

  /**
   * Code without a guard runs on into NaN and the like, each program in its own way, so no recorded
   * mistake need match it throughout. It must fail wherever the absence shows. And it must answer
   * as the reference does without the guard half the time, or once by never ending.
   */
  private boolean behavesLike(MistakenSolver absence, String guard) {
    List<Case> showing =
        rubric.cases().stream()
            .filter(input -> input.rule().equals(guard))
            .filter(input -> !input.accepts(answer(absence.maker(), input)))
            .filter(input -> !input.accepts(answer(absences.all(), input)))
            .toList();
    List<Answer> yours = solution.answers(exercise, showing);
    if (showing.isEmpty()
        || yours.size() < showing.size()
        || IntStream.range(0, yours.size()).anyMatch(i -> showing.get(i).accepts(yours.get(i)))) {
      return false;
    }
    List<Answer> alike =
        IntStream.range(0, yours.size())
            .filter(
                i ->
                    Stream.of(absence.maker(), absences.all())
                        .anyMatch(maker -> isAnswerOf(maker, showing.get(i), yours.get(i))))
            .mapToObj(yours::get)
            .toList();
    // Where the algorithm is free, the same answer as the reference's says nothing.
    boolean fixed = rubric.cases().stream().allMatch(input -> input.demand().exact());
    return (fixed && 2 * alike.size() >= showing.size())
        || alike.stream().anyMatch(LackedGuards::neverEnds);
  }

  private static boolean neverEnds(Answer answer) {
    return answer instanceof Fault fault && fault.cause() == Fault.Cause.EVALUATIONS;
  }

  private boolean isAnswerOf(Invoker.Maker maker, Case input, Answer yours) {
    return Digest.of(yours, input).matches(Digest.of(answer(maker, input), input).text(DIGITS));
  }

  private Answer answer(Invoker.Maker maker, Case input) {
    return RightAnswers.of(maker).perform(exercise.className(), input.call()).answer();
  }
}
