package optigrade.cli.conventions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import optigrade.cli.checks.Solvers;
import optigrade.core.check.Findings;
import optigrade.core.course.Convention;
import optigrade.core.course.Course;
import optigrade.core.course.CourseText;
import optigrade.core.course.Exercise;
import optigrade.core.course.Variations;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.Outcome;
import optigrade.reference.References;
import optigrade.reference.mistakes.Absences;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that is right under a convention which its course did not choose. */
class OtherTextbookTest {
  private static Exercise stated(String id, String choices) {
    return Solvers.course(id + " = { " + choices + " }").exercises().get(0);
  }

  private static Invoker.Maker following(Exercise exercise) {
    return References.following(List.of(exercise));
  }

  private static List<Diagnosis> ofTextbooks(Findings findings) {
    return findings.diagnoses().stream().filter(one -> !one.conventions().isEmpty()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          armijo       | shrink = 0.8       | search with a shrink factor of 0.8. Your course asks for 0.5.
          armijo       | shrink = '1/3'     | search with a shrink factor of 1/3. Your course asks for 0.5.
          descent-loop | restart = 'powell' | loop with Powell's test for restarts. Your course asks for a restart every n iterations.
          descent-loop | restart = 15       | loop with a restart every 15 iterations. Your course asks for a restart every n iterations.
          parabolic    | shrink = 0.25, fit = 'slope' | search with a shrink factor of 0.25 and a parabola that matches the slope at 0. Your course asks for a shrink factor of 0.5 and a parabola through the midpoint.
          """)
  void itLosesPointsAndReadsWhy(String id, String choices, String words) {
    Findings findings = Solvers.examine(Solvers.exercise(id), following(stated(id, choices)));

    assertThat(findings.score()).isLessThan(Solvers.exercise(id).points());
    assertThat(findings.diagnoses())
        .extracting(Diagnosis::problem)
        .containsExactly("This is a correct " + words);
  }

  @Test
  void codeThatAlsoLacksGuardsIsNotCalledCorrect() {
    Exercise theirs = stated("armijo", "shrink = 0.9");
    Findings findings = Solvers.examine(Solvers.exercise("armijo"), Absences.of(theirs).all());

    assertThat(findings.diagnoses().get(0).conventions()).isEqualTo(Map.of("shrink", "0.9"));
    assertThat(findings.diagnoses().get(0).message()).doesNotContain("correct");
  }

  /** On the graded inputs Powell's test always restarts, so the two answer alike there. */
  @Test
  void steepestDescentIsNotTakenForPowellsRestarts() {
    Findings findings =
        Solvers.examine(
            Solvers.exercise("descent-loop"), Solvers.with("descent-loop", "part-never-used"));

    assertThat(Solvers.ids(findings)).containsExactly("part-never-used");
    assertThat(ofTextbooks(findings)).isEmpty();
  }

  @Test
  void aFactorThatIsNotRecordedIsNotTakenForItsNeighbour() {
    Exercise theirs = stated("armijo", "shrink = 0.801");

    assertThat(ofTextbooks(Solvers.examine(Solvers.exercise("armijo"), following(theirs))))
        .isEmpty();
  }

  @Test
  void aWeakWolfeSearchIsKnownByItsConditions() {
    OneExercise strong = OneExercise.record("wolfe", "curvature = 'strong'", Recorder.PUBLIC_SEED);

    assertThat(strong.examine(Solvers.with("wolfe", "weak")).diagnoses())
        .extracting(Diagnosis::problem)
        .containsExactly(
            "This is a correct search with the weak curvature condition."
                + " Your course asks for the strong one.");
    assertThat(ofTextbooks(strong.examine(Solvers.with("wolfe", "weak", "only-shrinks"))))
        .isEmpty();
  }

  @Test
  void lowerHintsDoNotNameIt() {
    Course full = Solvers.course("sr1 = 5");
    Course quiet =
        new Course(
            full.title(),
            full.exercises(),
            full.problems(),
            full.lab(),
            full.limits(),
            Course.Hints.EVIDENCE,
            full.language());
    Findings findings =
        new OneExercise(full.exercises().get(0), Recorder.record(quiet, Recorder.PUBLIC_SEED))
            .examine(following(stated("sr1", "form = 'hessian'")));

    assertThat(findings.status()).isEqualTo(Outcome.FAILED);
    assertThat(findings.diagnoses()).isEmpty();
  }

  /** Each exercise as usual, and with the last likely value of every convention. */
  static Stream<Exercise> courses() {
    return Solvers.CHOSEN.stream()
        .filter(usual -> !usual.is("wolfe"))
        .map(usual -> Variations.of(usual, List.of()))
        .filter(all -> all.size() > 1)
        .flatMap(all -> Stream.of(all.get(0), all.get(all.size() - 1)));
  }

  @Tag("acceptance")
  @ParameterizedTest
  @CsvSource({"armijo, shrink = 0.8", "newton-loop, step-test = 'absolute'", "bfgs, points = 7"})
  void inSomeCourses(String id, String choices) {
    everyValueIsNamedAndNoMistakeIsCalledCorrect(stated(id, choices));
  }

  @Tag("proof")
  @ParameterizedTest
  @MethodSource("courses")
  void everyValueIsNamedAndNoMistakeIsCalledCorrect(Exercise asked) {
    Recordings recordings =
        Recorder.record(CourseText.course(Course.Language.JAVA, List.of(asked)), 5);
    OneExercise course = new OneExercise(asked, recordings);
    for (Exercise theirs : Variations.of(asked, List.of())) {
      List<Diagnosis> found = ofTextbooks(course.examine(following(theirs)));
      assertThat(found).as("%s", theirs.conventions()).hasSize(theirs.equals(asked) ? 0 : 1);
      for (Diagnosis diagnosis : found) {
        assertThat(named(asked, diagnosis)).isEqualTo(theirs);
        assertThat(diagnosis.problem()).as("%s", theirs.conventions()).contains("correct");
      }
    }
    for (MistakenSolver mistake : Mistakes.of(asked).singles()) {
      for (Diagnosis diagnosis : ofTextbooks(course.examine(mistake.maker()))) {
        if (diagnosis.problem().contains("correct")) {
          Exercise theirs = named(asked, diagnosis);
          new OneExercise(
                  theirs,
                  Recorder.draft(CourseText.course(Course.Language.JAVA, List.of(theirs)), 5))
              .assertFullMarks(mistake.names().toString(), mistake.maker());
        }
      }
    }
  }

  private static Exercise named(Exercise asked, Diagnosis diagnosis) {
    Exercise named = asked;
    for (Map.Entry<String, String> choice : diagnosis.conventions().entrySet()) {
      named = named.with(Convention.withKey(choice.getKey()).orElseThrow(), choice.getValue());
    }
    return named;
  }
}
