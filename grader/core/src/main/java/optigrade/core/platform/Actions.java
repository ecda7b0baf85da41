package optigrade.core.platform;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import optigrade.core.course.Json;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.Headline;
import optigrade.core.report.Reports;
import optigrade.core.report.page.Visible;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;

/**
 * GitHub Actions: annotations, a job summary, the report, and the step output {@code result} for
 * classroom-resources/autograding-grading-reporter.
 */
record Actions(Map<String, String> environment, Path out, PrintWriter log) implements Platform {

  private record Run(
      int version, String status, @JsonProperty("max_score") int maxScore, List<Case> tests) {}

  /** The reporter prints {@code message} for an error only, and {@code test_code} always. */
  private record Case(
      String name,
      String status,
      int score,
      String message,
      @JsonProperty("test_code") String testCode,
      String filename,
      @JsonProperty("line_no") int line,
      int duration) {}

  @Override
  public void publish(Graded graded, Checkout checkout) throws IOException {
    Result result = graded.result();
    byte[] run = Json.write(run(graded, checkout)).getBytes(StandardCharsets.UTF_8);
    append("GITHUB_OUTPUT", "result=" + Base64.getEncoder().encodeToString(run) + "\n");
    append("GITHUB_STEP_SUMMARY", Feedback.markdown(graded, Feedback.TEXTS.get("report.actions")));
    new Reports().write(graded, out);
    log.print(
        ConsoleSummary.of(
            graded.course(), result, out.resolve("report.html"), false, StandardCharsets.UTF_8));
    Annotations.of(graded, checkout).forEach(log::println);
  }

  private static Run run(Graded graded, Checkout checkout) {
    Result result = graded.result();
    List<Case> tests =
        result.exercises().stream().map(exercise -> test(graded, exercise, checkout)).toList();
    String status =
        Stream.of("error", "fail")
            .filter(worst -> tests.stream().anyMatch(test -> test.status.equals(worst)))
            .findFirst()
            .orElse("pass");
    return new Run(1, status, result.maxScore(), tests);
  }

  private static Case test(Graded graded, ExerciseResult exercise, Checkout checkout) {
    String name = exercise.id();
    String status =
        switch (exercise.status()) {
          case PASSED -> "pass";
          case GRADER_ERROR -> "error";
          default -> "fail";
        };
    boolean passed = exercise.status() == Outcome.PASSED;
    String message = name + ": " + Headline.of(exercise.status(), graded.course());
    if (exercise.status() == Outcome.FAILED) {
      message = name + ": " + ConsoleSummary.line(Visible.cut(Headline.of(exercise), 120));
    }
    return new Case(
        name,
        status,
        exercise.score(),
        passed ? "" : message,
        passed ? "" : Feedback.details(graded, exercise),
        ConsoleSummary.line(Visible.cut(exercise.file(), 120)),
        exercise.errors().stream()
            .filter(error -> error.file().equals(exercise.file()))
            .mapToInt(checkout::line)
            .findFirst()
            .orElse(0),
        0);
  }

  private void append(String variable, String text) throws IOException {
    String file = environment.getOrDefault(variable, "");
    if (!file.isEmpty()) {
      Files.write(
          Path.of(file),
          text.getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }
}
