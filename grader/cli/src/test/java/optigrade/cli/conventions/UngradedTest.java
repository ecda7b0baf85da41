package optigrade.cli.conventions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.cli.checks.Solvers;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Rule;
import optigrade.reference.References;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Courses that do not ask for some guards. */
class UngradedTest {
  private static List<String> guards(Exercise exercise) {
    return Catalogue.rules(exercise).stream()
        .filter(rule -> !rule.core())
        .map(Rule::id)
        .filter(id -> !Set.of("stopping", "form", Rule.ARGUMENTS).contains(id))
        .toList();
  }

  static Stream<Arguments> allGuards() {
    return Solvers.CHOSEN.stream().map(exercise -> Arguments.of(exercise.id(), guards(exercise)));
  }

  static Stream<Arguments> eachGuard() {
    return Solvers.CHOSEN.stream()
        .filter(exercise -> guards(exercise).size() > 1)
        .flatMap(e -> guards(e).stream().map(guard -> Arguments.of(e.id(), List.of(guard))));
  }

  private static OneExercise without(String id, List<String> guards) {
    String list = guards.stream().map(guard -> "'" + guard + "'").collect(Collectors.joining(", "));
    return OneExercise.record(id, "ungraded = [" + list + "]", Recorder.PUBLIC_SEED);
  }

  @Tag("acceptance")
  @ParameterizedTest(name = "{0} without {1}")
  @MethodSource("allGuards")
  void noGuardNeedBeGraded(String id, List<String> guards) {
    assertOnlyTheRestIsGraded(without(id, guards));
  }

  @Tag("proof")
  @ParameterizedTest(name = "{0} without {1}")
  @MethodSource("eachGuard")
  void anyOneGuardCanBeUngraded(String id, List<String> guards) {
    assertOnlyTheRestIsGraded(without(id, guards));
  }

  @Test
  void aGuardThatNeedsAnUngradedOneGoesWithIt() {
    OneExercise course = without("newton-loop", List.of("merit"));

    assertThat(course.exercise().ungraded()).containsExactly("merit", "merit-edges");
    assertOnlyTheRestIsGraded(course);
  }

  @Test
  void theThresholdOfASkipIsGradedWithoutTheRange() {
    without("sr1", List.of(Rule.RANGE)).assertEveryMistakeIsNamed();
  }

  @Test
  void aMistakeIsNamedAloneInCodeThatLacksAnUngradedGuard() {
    OneExercise course = without("parabolic", List.of("fallback", "range"));
    Invoker.Maker solver =
        Mistakes.of(course.exercise())
            .with("vertex-sign-tested", "vertex-not-halved", "vertex-unchecked");

    assertThat(Solvers.ids(course.examine(solver))).containsExactly("vertex-not-halved");
  }

  private static void assertOnlyTheRestIsGraded(OneExercise course) {
    Exercise exercise = course.exercise();
    assertThat(course.recordings().rubric(exercise.id()).rules())
        .extracting(Rule::id)
        .doesNotContainAnyElementsOf(exercise.ungraded());
    course.assertFullMarks("The reference", References.following(List.of(exercise)));
    for (String guard : exercise.ungraded()) {
      List<MistakenSolver> lacking =
          Mistakes.of(exercise.withUngraded(List.of())).singles().stream()
              .filter(mistake -> mistake.guards().contains(guard))
              .toList();
      assertThat(lacking.isEmpty())
          .as("%s has no mistake", guard)
          .isEqualTo(guard.equals(Rule.RANGE));
      for (MistakenSolver solver : lacking) {
        course.assertFullMarks(solver.names().toString(), solver.maker());
        assertThat(course.recordings().clues(exercise.id()).knows(solver.ids().get(0))).isFalse();
      }
    }
    course.assertEveryMistakeIsNamed();
  }
}
