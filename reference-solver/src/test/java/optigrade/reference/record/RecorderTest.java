package optigrade.reference.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.CourseFile;
import optigrade.core.course.CourseProblem;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;
import optigrade.core.topics.direction.Next;
import optigrade.core.topics.linesearch.LineSearchTopic;
import optigrade.reference.References;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.topics.linesearch.SearchInputs;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecorderTest {
  private static final Course COURSE = CourseFile.builtIn();

  private static final RightAnswers RIGHT = RightAnswers.of(Recorder.REFERENCE);

  private static Plan plan(String id) {
    return Plan.of(COURSE.exercise(id).orElseThrow());
  }

  private static Inputs inputs(String id, RightAnswers reference) {
    return inputs(COURSE.exercise(id).orElseThrow(), reference);
  }

  /** The inputs know no mistakes, which would be those of another class than the reference's. */
  private static Inputs inputs(Exercise exercise, RightAnswers reference) {
    Mistakes all = Mistakes.of(exercise);
    Mistakes none =
        new Mistakes(
            all.className(),
            all.forms(),
            all.right(),
            List.of(),
            all.messages(),
            all.ungraded(),
            all.parameters());
    return new Inputs(COURSE, exercise, plan(exercise.id()), none, reference, 1);
  }

  private static Course only(String id) {
    return new Course(
        COURSE.title(),
        List.of(COURSE.exercise(id).orElseThrow()),
        List.of(),
        COURSE.lab(),
        COURSE.limits(),
        COURSE.hints(),
        Course.Language.JAVA);
  }

  @Test
  void theRecordingsAreNotStale() {
    Map<String, String> stored = Recordings.builtIn().files();
    Map<String, String> fresh = Recorder.record(COURSE, Recorder.PUBLIC_SEED).files();
    assertThat(fresh.keySet().stream().filter(name -> !fresh.get(name).equals(stored.get(name))))
        .as(
            "Stale files. Run: ./optigrade record test-cases/src/main/resources/optigrade/cases/recordings")
        .isEmpty();
  }

  @Test
  void theTopicsPlanExactlyTheCataloguesExercises() {
    for (Topic topic : Topics.ALL) {
      assertThat(TopicRecorder.of(topic).plans().keySet())
          .as("the plans of the topic %s", topic.name())
          .containsExactlyInAnyOrderElementsOf(
              Catalogue.exercises().stream()
                  .filter(exercise -> topic.roles().contains(exercise.role()))
                  .map(Exercise::id)
                  .toList());
    }
  }

  @Test
  void everyExerciseHasAReferenceOfItsRole() {
    for (Exercise exercise : Catalogue.exercises()) {
      assertThat(References.named(exercise.className())).isAssignableTo(exercise.role().type());
    }
  }

  @Test
  void anUnknownExerciseGetsNoPlan() {
    assertThatThrownBy(() -> Plan.of(Exercise.of("brent", "Brent", LineSearchTopic.ROLE, 1)))
        .hasMessage("The topic linesearch has no plan for the exercise brent");
  }

  @ParameterizedTest
  @CsvSource({"armijo, Parabolic", "fletcher-reeves, PolakRibiere", "dfp, InverseBfgs"})
  void anotherReferenceGivesTheInputsAndAnswersOfItsOwnClass(String id, String standIn) {
    Inputs inputs =
        inputs(id, RightAnswers.of((name, settings) -> Recorder.REFERENCE.make(standIn, settings)));
    Exercise own = COURSE.exercise(id).orElseThrow();
    Exercise renamed = Exercise.of(id, standIn, own.role(), own.points());
    Inputs expected = inputs(renamed, RIGHT);
    plan(id).choose(inputs);
    plan(id).choose(expected);

    assertThat(inputs.cases())
        .anyMatch(input -> input.iteration() != null)
        .extracting(input -> List.of(input.call(), input.right().get(0)))
        .isEqualTo(
            expected.cases().stream().map(c -> List.of(c.call(), c.right().get(0))).toList());
  }

  @Test
  void anAddedInputRunsTheReferenceOnce() {
    int[] runs = {0};
    Direction counted =
        (g, previousG, previousD) -> {
          runs[0]++;
          return g.negative();
        };
    Inputs inputs = inputs("steepest-descent", RightAnswers.of((name, settings) -> counted));

    inputs.add("formula", new Next(Matrix.column(1), Matrix.column(2), Matrix.column(3)));

    assertThat(runs).containsExactly(1);
  }

  @Test
  void aSeedGivesItsOwnInputsEveryTime() {
    Recordings first = Recorder.record(only("dfp"), 7);
    assertThat(Recorder.record(only("dfp"), 7).files()).isEqualTo(first.files());
    assertThat(Recorder.record(only("dfp"), 8).rubric("dfp").cases())
        .isNotEqualTo(first.rubric("dfp").cases());
  }

  @Test
  @Tag("acceptance")
  void aCourseWithNoProblemsStillShowsEveryMistake() {
    Course bare =
        new Course(
            COURSE.title(),
            COURSE.exercises(),
            List.of(),
            COURSE.lab(),
            COURSE.limits(),
            COURSE.hints(),
            Course.Language.JAVA);
    Recordings recordings = Recorder.record(bare, 3);
    assertThat(recordings.experiments()).isEmpty();
    assertThat(recordings.clues("newton-loop").knows("merit-slope-sign")).isTrue();
  }

  @Test
  void theTermsAddUpToTheRightAnswer() {
    Recordings recordings = Recordings.builtIn();
    int checked = 0;
    for (Exercise exercise : COURSE.exercises()) {
      Rubric rubric = recordings.rubric(exercise.id());
      for (int i = 0; i < rubric.cases().size(); i++) {
        List<Clues.Term> terms = recordings.clues(exercise.id()).cases().get(i).terms();
        Case input = rubric.cases().get(i);
        if (!terms.isEmpty()
            && rubric.rules().stream()
                .anyMatch(rule -> rule.core() && rule.id().equals(input.rule()))) {
          Matrix sum =
              Matrix.of(
                  terms.stream()
                      .map(term -> term.value().simple())
                      .reduce(SimpleMatrix::plus)
                      .orElseThrow());
          assertThat(
                  input.accepts(new Value.Numbers(sum))
                      || input.accepts(new Value.Scalar(sum.get(0))))
              .as("%s", input)
              .isTrue();
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({
    "1, '[1, 0, 0, 0, 0]'",
    "3, '[1, 1, 1, 0, 0]'",
    "5, '[2, 1, 1, 1, 0]'",
    "7, '[4, 1, 1, 1, 0]'",
    "70, '[40, 10, 10, 10, 0]'"
  })
  void pointsAreSharedInWholeNumbers(int total, String shares) {
    assertThat(
            PointShares.share(total, Catalogue.rules(Catalogue.exercise("bfgs"))).stream()
                .map(Rule::points)
                .toList())
        .hasToString(shares);
  }

  @ParameterizedTest
  @CsvSource({"-0.1, 0", "-0.2, 1"})
  void termsThatCancelOverASmallDenominatorAreTurnedAway(double previousDirection, int kept) {
    Inputs inputs = inputs("fletcher-reeves", RIGHT);

    inputs.offer(
        "formula",
        COURSE.problems().get(0),
        null,
        new Next(Matrix.column(-0.17), Matrix.column(0.13), Matrix.column(previousDirection)));

    assertThat(inputs.cases()).hasSize(kept);
  }

  @Test
  void anInputAtAThresholdIsTurnedAway() {
    Inputs inputs = inputs("armijo", RIGHT);
    CourseProblem any = COURSE.problems().get(0);
    inputs.offer(
        "first-accepted",
        any,
        null,
        SearchInputs.along("x1^2", 1, -1, new LineSearch.Settings(1.5, 0.25 + 1e-9, 0.9, 20)));
    assertThat(inputs.cases()).isEmpty();
    inputs.offer(
        "first-accepted",
        any,
        null,
        SearchInputs.along("x1^2", 1, -1, new LineSearch.Settings(1.5, 0.26, 0.9, 20)));
    assertThat(inputs.cases()).hasSize(1);
  }
}
