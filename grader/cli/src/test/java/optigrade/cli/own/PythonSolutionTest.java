package optigrade.cli.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import optigrade.api.Status;
import optigrade.cli.samples.Samples;
import optigrade.core.Grader;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.CourseFile;
import optigrade.core.course.Json;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Diagnosis;
import optigrade.core.run.Sandbox;
import optigrade.reference.record.Recorder;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Own exercises in a Python course. */
@Tag("acceptance")
class PythonSolutionTest {
  private static final String UPDATE =
      """
      import numpy as np

      def helper(s, y):
          "Not for students."
          return s @ y

      def mine(m, s, y):
          "%s"
          v = s - m @ y
          return m + %s
      """;
  private static final String SYMMETRIC = "np.outer(v, v) / helper(v, y)";
  private static final String UNSYMMETRIC = "np.outer(v, y) / (y @ y)";

  @TempDir Path folder;

  private Course course(String exercises) {
    return CourseFile.read(
        new OwnCourse(folder)
            .write("course.toml", "format = 1\nlanguage = 'python'\n[exercises]\n" + exercises));
  }

  @Test
  void aPythonSolutionIsRecordedAndRunsInTheBuiltInLoop() {
    OwnCourse own = new OwnCourse(folder);
    own.write("right.py", UPDATE.formatted("Rank one.", SYMMETRIC));
    own.write("lopsided.py", UPDATE.formatted("Yours is lopsided.", UNSYMMETRIC));
    Course course =
        course(
            "armijo = 1\nquasi-newton-loop = 1\nmine = { points = 5, role = 'update', solution = 'right.py', mistakes = ['lopsided.py'] }");
    Recordings recordings = Recorder.record(course, 4);

    assertThat(Catalogue.statement(course.exercises().get(2)).opening()).isEqualTo("Rank one.");
    assertThat(recordings.rubric("mine").cases())
        .anyMatch(input -> input.right().contains(new Value.Word("INVERSE")));
    assertThat(recordings.experiments())
        .anyMatch(
            run ->
                run.exercises().contains("mine")
                    && run.reference().answer() instanceof Value.Points trace
                    && trace.status() == Status.STEP_SMALL
                    && Closeness.within(
                        1e-5,
                        new Value.Numbers(trace.points().get(trace.points().size() - 1)),
                        new Value.Numbers(Matrix.column(0.5, 0.25))));
    try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
      assertThat(
              OwnCourse.result(
                      OwnCourse.grade(
                          grader, "a.py", UPDATE.formatted("", "np.outer(v / (y @ v), v)")),
                      "mine")
                  .score())
          .isEqualTo(5);
      assertThat(
              OwnCourse.result(
                      OwnCourse.grade(grader, "a.py", UPDATE.formatted("", UNSYMMETRIC)), "mine")
                  .diagnoses())
          .extracting(Diagnosis::message)
          .containsExactly("Yours is lopsided.");
    }
  }

  @Test
  void aNotebookMayBeTheSolutionAndItsSecantEquationTellsItsForm() {
    Map<String, String> cell =
        Map.of(
            "cell_type", "code", "source", "%pwd\n" + UPDATE.formatted("Rank one.", UNSYMMETRIC));
    new OwnCourse(folder).write("all.ipynb", Json.write(Map.of("cells", List.of(cell))));
    Course course = course("mine = { points = 5, role = 'update', solution = 'all.ipynb' }");

    assertThat(Catalogue.statement(course.exercises().get(0)).opening()).isEqualTo("Rank one.");
    assertThat(Recorder.record(course, 0).rubric("mine").cases())
        .anyMatch(input -> input.right().contains(new Value.Word("INVERSE")));
  }

  @Test
  void aFormThatTheAnswersDoNotTellIsAskedFor() {
    new OwnCourse(folder).write("right.py", UPDATE.formatted("Rank one.", "np.outer(s, s)"));
    String entry = "mine = { points = 5, role = 'update', solution = 'right.py' }";

    assertThatThrownBy(() -> Recorder.record(course(entry), 0))
        .hasMessageContaining("right.py: its answers do not tell its form. Add form = ");
    assertThat(
            Recorder.record(course(entry.replace(" }", ", form = 'inverse' }")), 0)
                .rubric("mine")
                .cases())
        .anyMatch(input -> input.right().contains(new Value.Word("INVERSE")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      return 1 / 0  | right.py:3: it throws ZeroDivisionError
      return (      | right.py:3: it cannot be used
      """)
  void anUnfitPythonSolutionIsRefusedWithItsLine(String body, String message) {
    new OwnCourse(folder)
        .write("right.py", "def mine(g, g_old, d_old):\n    'Do it.'\n    " + body + "\n");

    assertThatThrownBy(
            () ->
                Recorder.record(
                    course("mine = { points = 5, role = 'direction', solution = 'right.py' }"), 0))
        .hasMessageContaining(message);
  }

  @Test
  void aPythonSearchHasTheInputsThatItsJavaTwinHas() throws IOException {
    OwnCourse own = new OwnCourse(folder);
    own.write(
        "Armijo.java",
        Files.readString(Samples.folder("right").resolve(Samples.STUDENT).resolve("Armijo.java")));
    own.write(
        "armijo.py",
        """
        import math

        def armijo(f, x, d, settings):
            start, slope, alpha = f.value(x), f.gradient(x) @ d, settings.initial_step
            for _ in range(settings.max_trials if slope < 0 else 0):
                value = f.value(x + alpha * d)
                if math.isfinite(value) and value <= start + settings.c1 * alpha * slope:
                    return alpha
                alpha /= 2
            return 0
        """);

    assertThat(
            Recorder.record(course("armijo.solution = 'armijo.py'"), 0)
                .files()
                .get("armijo.sheet.json"))
        .isEqualTo(
            Recorder.record(course("armijo.solution = 'Armijo.java'"), 0)
                .files()
                .get("armijo.sheet.json"));
  }
}
