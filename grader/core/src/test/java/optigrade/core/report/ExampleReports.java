package optigrade.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Experiment;
import optigrade.core.recording.Recordings;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.LabRun;
import optigrade.runner.protocol.Reply;

/** Reports on made-up results of the built-in course. */
final class ExampleReports {
  static final Recordings RECORDINGS = Recordings.builtIn();
  static final Reports REPORTS = new Reports();

  private ExampleReports() {}

  static List<ExerciseResult> each(Function<String, ExerciseResult> result) {
    return RECORDINGS.course().exercises().stream().map(Exercise::id).map(result).toList();
  }

  static Graded graded(List<ExerciseResult> exercises, Function<Experiment, Reply> yours) {
    return new Graded(
        RECORDINGS.course(),
        Examples.result(List.of(), exercises),
        RECORDINGS.experiments().stream().map(e -> new LabRun(e, yours.apply(e))).toList());
  }

  static String html(Graded graded) {
    byte[] html = REPORTS.html(graded);
    assertThat(html.length).isLessThan(Reports.MAX_BYTES);
    return new String(html, StandardCharsets.UTF_8);
  }
}
