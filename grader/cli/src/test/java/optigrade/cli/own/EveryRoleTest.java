package optigrade.cli.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.api.LineSearch;
import optigrade.cli.samples.Samples;
import optigrade.cli.samples.SourceEdit;
import optigrade.cli.samples.Syllabus;
import optigrade.core.Grader;
import optigrade.core.compile.JavaStarter;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Convention;
import optigrade.core.course.CourseFile;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Recordings;
import optigrade.core.report.Reports;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;
import optigrade.reference.References;
import optigrade.reference.record.Plan;
import optigrade.reference.record.Recorder;
import optigrade.runner.protocol.GivenClass;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes each right sample class for an instructor's solution, under a new id. */
class EveryRoleTest {

  /**
   * Samples that are right by the built-in rules may differ here, and an own exercise has one
   * answer.
   */
  private static final Set<String> SEVERAL_ANSWERS = Set.of("wolfe", "polak-ribiere");

  @TempDir Path folder;

  private static Submission rightSamples() {
    List<SourceFile> files =
        new ArrayList<>(Sources.read("right", Samples.folder("right")).files());
    files.addAll(Syllabus.right().get(0).files());
    return new Submission("right", files, List.of());
  }

  static Stream<String> ids() {
    return Catalogue.exercises().stream()
        .map(Exercise::id)
        .filter(id -> List.of(System.getProperty("exercises", id).split(",")).contains(id));
  }

  @Test
  void aChildCanMakeEveryBuiltInClassUnderEveryConvention() throws ReflectiveOperationException {
    for (Exercise usual : Catalogue.exercises()) {
      List<Exercise> chosen = new ArrayList<>(List.of(usual));
      for (Convention convention : Catalogue.conventions(usual.id())) {
        convention.words().forEach(word -> chosen.add(usual.with(convention, word)));
        if (convention.numbers() != null) {
          chosen.add(usual.with(convention, Convention.spelt(convention.numbers().least())));
        }
      }
      List<Object> settings =
          usual.role().settings().isEmpty()
              ? List.of()
              : List.of(new LineSearch.Settings(1, 0.1, 0.9, 20));
      for (Exercise exercise : chosen) {
        Class<?> type = References.named(exercise.className());
        List<Object> parameters = Plan.of(exercise).parameters();
        assertThat(GivenClass.of(type, parameters).make(type.getClassLoader(), settings))
            .usingRecursiveComparison()
            .isEqualTo(GivenClass.construct(type, settings, parameters));
      }
    }
  }

  @Tag("proof")
  @ParameterizedTest
  @MethodSource("ids")
  void rightCodePassesAndWrongCodeGetsAReport(String id) throws IOException {
    Submission samples = rightSamples();
    Exercise builtIn = Catalogue.exercise(id);
    OwnCourse own = new OwnCourse(folder);
    own.write(
        "Solution.java",
        samples.files().stream()
            .filter(file -> file.stem().equals(builtIn.className()))
            .findFirst()
            .orElseThrow()
            .text());
    String beside =
        Stream.of(
                "armijo",
                "parabolic",
                "descent-loop",
                "quasi-newton-loop",
                "dfp",
                "newton-loop",
                "kkt")
            .filter(other -> !other.equals(id))
            .map(other -> other + " = 2\n")
            .collect(Collectors.joining());
    Recordings recordings =
        Recorder.record(own.read(beside + "mine = { points = 5, solution = 'Solution.java' }"), 31);
    Exercise mine = recordings.course().exercise("mine").orElseThrow();

    Reports reports = new Reports();
    try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
      Graded right = grader.grade(samples);
      assertThat(right.result().score()).isEqualTo(recordings.course().maxScore());
      assertThat(right.runs())
          .filteredOn(run -> run.experiment().exercises().contains("mine"))
          .allMatch(
              run ->
                  run.yours() != null
                      && run.yours().answer().getClass()
                          == run.experiment().reference().answer().getClass());
      reports.write(right, folder.resolve("right"));

      String starter = JavaStarter.of(mine, Catalogue.statement(mine));
      assertThat(
              OwnCourse.result(
                      OwnCourse.grade(grader, "student/" + mine.className() + ".java", starter),
                      "mine")
                  .status())
          .isEqualTo(Outcome.NOT_ATTEMPTED);
      for (Submission other :
          SEVERAL_ANSWERS.contains(id) ? List.<Submission>of() : otherwiseWritten()) {
        ExerciseResult result = OwnCourse.result(grader.grade(other, Set.of("mine")), "mine");
        assertThat(result.status())
            .as("%s: %s", other.name(), result.summary())
            .isIn(Outcome.PASSED, Outcome.NOT_ATTEMPTED);
      }
      for (SourceEdit mistake : mistakes(id)) {
        Graded graded = grader.grade(mistake.madeIn(samples), Set.of("mine"));
        ExerciseResult result = OwnCourse.result(graded, "mine");
        assertThat(result.status())
            .as("%s: %s", mistake, result.summary())
            .isNotEqualTo(Outcome.GRADER_ERROR);
        reports.write(graded, folder.resolve("wrong"));
      }
    }
  }

  private static List<Submission> otherwiseWritten() throws IOException {
    return Stream.concat(
            Samples.rightVariants().stream().map(path -> Sources.read(path.toString(), path)),
            Syllabus.right().stream().skip(1))
        .toList();
  }

  private static List<SourceEdit> mistakes(String id) throws IOException {
    return Stream.concat(
            SourceEdit.all("mistakes.toml", CourseFile.builtIn()).stream(),
            Syllabus.mistakes().stream())
        .filter(edit -> edit.exercise().id().equals(id))
        .toList();
  }
}
