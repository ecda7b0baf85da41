package optigrade.core.report;

import static optigrade.core.report.ExampleReports.RECORDINGS;
import static optigrade.core.report.ExampleReports.each;
import static optigrade.core.report.ExampleReports.graded;
import static optigrade.core.report.ExampleReports.html;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import optigrade.api.Status;
import optigrade.core.recording.Experiment;
import optigrade.core.report.lab.Chapter;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.LabRun;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.topics.Topics;
import optigrade.core.topics.loop.PathStudy;
import optigrade.core.topics.update.FormOf;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A report stays within its limit, whatever it has to show. */
class ReportSizeTest {
  @Test
  void floodsOfHostileTextStayTextAndWithinTheLimit() {
    String flood = "</pre><script>\u001B\u0000" + "\"".repeat(50_000);
    Graded graded = graded(each(id -> Examples.saying(id, flood, 300)), e -> null);
    Result noisy =
        Examples.result(
            Collections.nCopies(500, new Note(flood, true)), graded.result().exercises());

    assertThat(html(new Graded(graded.course(), noisy, graded.runs())))
        .contains("&lt;/pre&gt;&lt;script&gt;", "id=\"shortened\"", "id=\"newton-loop\"")
        .doesNotContain("<script", "\u001B", "\u0000");
  }

  @Test
  void longErraticTracesStillLeaveRoomForThePlots() {
    Random random = new Random(1);
    Function<Experiment, Reply> erratic =
        experiment -> {
          if (!(experiment.reference().answer() instanceof Value.Points trace)) {
            return experiment.reference();
          }
          SimpleMatrix start = trace.points().get(0).simple();
          List<Matrix> points =
              Stream.generate(() -> Matrix.of(start.plus(random.nextGaussian() / 9)))
                  .limit(401)
                  .toList();
          return Reply.of(new Value.Points(points, Status.ITERATION_LIMIT));
        };

    assertThat(html(graded(each(id -> Examples.failing(id, Examples.NOT_TRANSPOSED)), erratic)))
        .contains("class=\"contour\"");
  }

  /** Returns the page with more chapters, each of a few runs on every unconstrained problem. */
  private static String withMoreChapters(int count) {
    Graded right = graded(each(id -> Examples.plain(id, Outcome.PASSED)), Experiment::reference);
    List<Chapter> chapters = new ArrayList<>();
    Topics.ALL.forEach(topic -> chapters.addAll(topic.report().chapters()));
    List<LabRun> runs = new ArrayList<>(right.runs());
    for (int i = 0; i < count; i++) {
      Call call = new Call.Plain(new FormOf().invocation(), i, null, null);
      chapters.add(new Chapter("more" + i, "More", call::equals, PathStudy::new));
      for (Experiment e : RECORDINGS.experiments()) {
        if (e.exercises().equals(List.of("quasi-newton-loop", "armijo", "bfgs"))) {
          runs.add(
              new LabRun(
                  new Experiment(e.problem(), e.exercises(), call, e.reference()), e.reference()));
        }
      }
    }
    byte[] html = new Reports(chapters).html(new Graded(right.course(), right.result(), runs));
    assertThat(html.length).isLessThan(Reports.MAX_BYTES);
    return new String(html, StandardCharsets.UTF_8);
  }

  @Test
  void everyChapterKeepsAPictureWhenTenMoreShareTheProblems() {
    String[] parts = withMoreChapters(10).split("class=\"chapter\"", -1);

    assertThat(Arrays.copyOfRange(parts, 1, parts.length))
        .hasSizeGreaterThan(10)
        .allMatch(chapter -> chapter.contains("<figure>"));
  }

  @Test
  @Tag("acceptance")
  void anyNumberOfChaptersStaysWithinTheLimit() {
    assertThat(withMoreChapters(100)).contains("id=\"shortened\"");
  }

  @Test
  void sixtyExercisesOfHostileTextStayWithinTheLimit() {
    List<ExerciseResult> sixty =
        Collections.nCopies(60, Examples.saying("dfp", "\"".repeat(9000), 30));

    assertThat(html(graded(sixty, e -> null))).contains("id=\"shortened\"");
  }
}
