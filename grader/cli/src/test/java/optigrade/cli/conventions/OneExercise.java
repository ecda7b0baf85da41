package optigrade.cli.conventions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import optigrade.cli.checks.Solvers;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Digest;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.reference.record.RightAnswers;
import optigrade.runner.Invoker;
import org.assertj.core.api.SoftAssertions;

/** A recorded course of one exercise with some choices. */
record OneExercise(Exercise exercise, Recordings recordings) {
  /**
   * The mistakes that change an answer only where another guard applies. Without a test of the
   * merit, Newton's α is always 1.
   */
  private static final Map<String, Set<String>> SHOWN_ONLY_WITH =
      Map.of("merit", Set.of("small-step-without-alpha"));

  /** Takes the choices as they stand in a course file, such as {@code shrink = 0.8}. */
  static OneExercise record(String id, String choices, long seed) {
    Course course = course(id, choices);
    return new OneExercise(course.exercises().get(0), Recorder.record(course, seed));
  }

  /** The same, far more quickly, with clues for single mistakes only. */
  static OneExercise draft(String id, String choices, long seed) {
    Course course = course(id, choices);
    return new OneExercise(
        course.exercises().get(0), Recorder.draft(course, seed, Solvers::singles));
  }

  static Course course(String id, String choices) {
    return Solvers.course(id + " = { " + choices + " }");
  }

  Findings examine(Invoker.Maker solver) {
    return Solvers.examine(new Checker(recordings), exercise, solver);
  }

  void assertFullMarks(String who, Invoker.Maker solver) {
    Findings findings = examine(solver);
    assertThat(findings.status()).as("%s: %s", who, findings.summary()).isEqualTo(Outcome.PASSED);
    assertThat(findings.rules().stream().mapToInt(RuleResult::score).sum())
        .isEqualTo(exercise.points());
    assertThat(findings.rules()).allMatch(rule -> rule.inputs() > 0, "has inputs");
  }

  /** A mistake may get the name of another that gives all the same answers. */
  void assertEveryMistakeIsNamed() {
    List<MistakenSolver> singles = Mistakes.of(exercise).singles();
    SoftAssertions softly = new SoftAssertions();
    for (MistakenSolver mistake : singles.stream().filter(this::canBeMade).toList()) {
      Findings findings = examine(mistake.maker());
      List<String> named = Solvers.ids(findings);
      String which = exercise.conventions() + " " + exercise.ungraded() + " " + mistake.names();
      softly.assertThat(findings.score()).as(which).isLessThan(exercise.points());
      if (!named.equals(mistake.ids())
          && singles.stream()
              .noneMatch(other -> other.ids().equals(named) && alike(mistake, other))) {
        softly.fail("%s is named %s", which, named);
      }
    }
    softly.assertAll();
  }

  private boolean canBeMade(MistakenSolver mistake) {
    return exercise.ungraded().stream()
        .noneMatch(
            guard -> SHOWN_ONLY_WITH.getOrDefault(guard, Set.of()).containsAll(mistake.ids()));
  }

  private boolean alike(MistakenSolver one, MistakenSolver other) {
    return recordings.rubric(exercise.id()).cases().stream()
        .filter(input -> !input.inRange())
        .allMatch(input -> answer(one, input).equals(answer(other, input)));
  }

  private String answer(MistakenSolver solver, Case input) {
    Invoker invoker = new Invoker(solver.maker(), RightAnswers.EVALUATIONS);
    return Digest.of(invoker.perform(exercise.className(), input.call()).answer(), input).text(10);
  }
}
