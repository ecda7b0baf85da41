package optigrade.core.report;

import static optigrade.core.report.ExampleReports.RECORDINGS;
import static optigrade.core.report.ExampleReports.REPORTS;
import static optigrade.core.report.ExampleReports.each;
import static optigrade.core.report.ExampleReports.graded;
import static optigrade.core.report.ExampleReports.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import optigrade.core.course.Json;
import optigrade.core.recording.Experiment;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.topics.kkt.OwnKkt;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  /** Returns the reference's reply, with its trace moved aside from point 2 on. */
  private static Reply astray(Experiment experiment) {
    if (!(experiment.reference().answer() instanceof Value.Points trace)) {
      return experiment.reference();
    }
    List<Matrix> points = new ArrayList<>(trace.points());
    for (int k = 2; k < points.size(); k++) {
      points.set(k, Matrix.of(points.get(k).simple().plus(0.01)));
    }
    return Reply.of(new Value.Points(points, trace.status()));
  }

  @Test
  void writesTheReportAndAResultThatReadsBack(@TempDir Path folder) throws IOException {
    Graded graded =
        graded(
            List.of(
                Examples.failing(
                    "dfp",
                    Examples.NOT_TRANSPOSED,
                    Diagnosis.of("t", Diagnosis.Kind.KNOWN, "P.", "E.", "N."))),
            e -> null);

    REPORTS.write(graded, folder);

    assertThat(Json.read(Files.readString(folder.resolve("result.json")), Result.class))
        .isEqualTo(graded.result());
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "<mark>0.9352</mark>", "<td>0.4830", "at iteration 1.", "class InverseBfgsTest {}")
        .doesNotContain("id=\"lab\"");
  }

  @Test
  void aRightSubmissionGetsEveryPlotAndNoMarkOfError() {
    String html =
        html(graded(each(id -> Examples.plain(id, Outcome.PASSED)), Experiment::reference));

    assertThat(html)
        .contains(
            "Every exercise passes",
            "class=\"contour\"",
            "as η shrinks",
            "(0.45306, 0.20487)",
            "2.873166")
        .doesNotContain("<mark>", "id=\"shortened\"", "The paths part", "Not the same");
  }

  @Test
  void anotherPathOfRightCodeIsNotCalledAnError() {
    String html = html(graded(each(id -> Examples.plain(id, Outcome.PASSED)), ReportsTest::astray));

    assertThat(html).contains("and no mistake").doesNotContain("The paths part", "to fix");
  }

  @Test
  void theFirstDifferingStepIsMarkedOnlyWhereRightCodeHasNoChoice() {
    List<ExerciseResult> exercises =
        each(id -> Examples.plain(id, id.equals("descent-loop") ? Outcome.FAILED : Outcome.PASSED));

    String html = html(graded(exercises, ReportsTest::astray));

    assertThat(html)
        .contains("<b>armijo + steepest-descent.</b> The paths part at k = 2.")
        .doesNotContainPattern("(wolfe \\+ [a-z-]+|polak-ribiere)\\.</b> The paths part");
  }

  @Test
  void theSamePathWithAnotherClassificationIsNotTheSameRun() {
    List<ExerciseResult> exercises =
        each(id -> Examples.plain(id, id.equals("kkt") ? Outcome.FAILED : Outcome.PASSED));
    List<Exchange> saddle =
        List.of(new Exchange(OwnKkt.CLASSIFY, List.of(), new Value.Word("SADDLE")));

    String html =
        html(graded(exercises, e -> new Reply(e.reference().answer(), List.of(), saddle, "")));

    assertThat(html).contains("2 runs: SADDLE; 2 differ").doesNotContain("The paths part");
  }

  @Test
  void theTableOfResultsCanBeDownloaded() {
    String html =
        html(graded(each(id -> Examples.plain(id, Outcome.PASSED)), Experiment::reference));

    Matcher link = Pattern.compile("unconstrained.csv\" href=\"data:[^,]*,([^\"]*)").matcher(html);
    assertThat(link.find()).isTrue();
    assertThat(new String(Base64.getDecoder().decode(link.group(1)), StandardCharsets.UTF_8))
        .startsWith(
            "\uFEFFproblem,run,your last point,your f,your steps,your end,your order,reference")
        .containsPattern(
            "armijo \\+ steepest-descent,\"\\(0\\.4530\\d+, 0\\.2048\\d+\\)\",0\\.002218\\d+,124,STEP_SMALL");
  }

  @Test
  void whatWasWrittenBeforeChangesNoReport() {
    Graded graded = graded(each(id -> Examples.plain(id, Outcome.FAILED)), ReportsTest::astray);
    html(graded(each(id -> Examples.plain(id, Outcome.PASSED)), Experiment::reference));

    assertThat(REPORTS.html(graded))
        .isEqualTo(new Reports().html(graded))
        .isEqualTo(Reports.readyFor(RECORDINGS).html(graded));
  }

  @Test
  void aRunThatNoChapterShowsIsAnError() {
    Graded graded = graded(each(id -> Examples.plain(id, Outcome.PASSED)), Experiment::reference);

    assertThatIllegalStateException()
        .isThrownBy(() -> new Reports(List.of()).html(graded))
        .withMessageContaining("One chapter must show");
  }
}
