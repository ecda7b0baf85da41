package optigrade.core.platform;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import optigrade.core.course.Json;
import optigrade.core.course.UnusableInput;
import optigrade.core.course.Wording;
import optigrade.core.report.AtomicFiles;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;

/** Classroom 50: result.json in its schema and release-body.md, in the student's checkout. */
final class Classroom50 implements Platform {
  /** Each field of the result that is taken from a variable, and the variables to try. */
  private static final List<List<String>> FROM_ENVIRONMENT =
      List.of(
          List.of("classroom", "CLASSROOM"),
          List.of("assignment", "ASSIGNMENT"),
          List.of("assignment_type", "ASSIGNMENT_TYPE"),
          List.of("owner", "OWNER", "USERNAME"),
          List.of("submission", "SUBMISSION_TAG"),
          List.of("commit", "COMMIT_URL"),
          List.of("release", "RELEASE_URL"),
          List.of("review", "REVIEW_URL", "COMMIT_URL"),
          List.of("datetime", "OPTIGRADE_COMMITTED_AT"));

  private record Case(
      @JsonProperty("test-name") String name,
      boolean passed,
      int score,
      @JsonProperty("max-score") int maxScore) {}

  private final Map<String, Object> fields =
      new HashMap<>(Map.of("schema", "classroom50/result/v1"));
  private final Path checkout;
  private final Path out;
  private final PrintWriter log;

  /** Takes the submission's identity from the runner's variables, or fails before grading. */
  Classroom50(Map<String, String> environment, Path checkout, Path out, PrintWriter log) {
    this.checkout = checkout;
    this.out = out;
    this.log = log;
    for (List<String> field : FROM_ENVIRONMENT) {
      fields.put(
          field.get(0),
          field.stream()
              .skip(1)
              .map(variable -> environment.getOrDefault(variable, ""))
              .filter(value -> !value.isBlank())
              .findFirst()
              .orElseThrow(() -> new UnusableInput(Feedback.TEXTS.get("unset", field.get(1)))));
    }
  }

  @Override
  public void publish(Graded graded, Checkout work) throws IOException {
    Result result = graded.result();
    fields.put("score", result.score());
    fields.put("max-score", result.maxScore());
    fields.put(
        "tests",
        result.exercises().stream()
            .map(e -> new Case(e.id(), e.status() == Outcome.PASSED, e.score(), e.maxScore()))
            .toList());
    write("result.json", Json.pretty(fields));
    write(
        "release-body.md",
        Feedback.markdown(
            graded, Wording.of(graded.course()).say(Feedback.TEXTS.get("report.classroom50"))));
    new Reports().write(graded, out);
    log.println(Feedback.headline(result));
    Annotations.of(graded, work).forEach(log::println);
  }

  private void write(String name, String text) throws IOException {
    AtomicFiles.write(checkout.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }
}
