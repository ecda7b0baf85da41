package optigrade.core.platform;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import optigrade.core.course.Json;
import optigrade.core.report.AtomicFiles;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Counterexample;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.text.Texts;

/** Gradescope: results.json, with a visible test for each exercise and plain text throughout. */
record Gradescope(Path out) implements Platform {
  private static final Texts TEXTS = Feedback.TEXTS;
  private static final String PLAIN = "text";
  private static final int EXTRA_BYTES = 8_000;

  private record Run(
      int score,
      String output,
      @JsonProperty("output_format") String outputFormat,
      @JsonProperty("extra_data") Map<String, String> extraData,
      List<Case> tests) {}

  private record Case(
      String name,
      int score,
      @JsonProperty("max_score") int maxScore,
      String status,
      String output,
      @JsonProperty("output_format") String outputFormat,
      String visibility) {}

  @Override
  public void publish(Graded graded, Checkout checkout) throws IOException {
    Result result = graded.result();
    Run run =
        new Run(
            result.score(),
            (Feedback.headline(result) + "\n" + Feedback.notes(result)).strip(),
            PLAIN,
            Map.of(
                "graderVersion", result.graderVersion(),
                "courseFingerprint", result.courseFingerprint(),
                "sandbox", result.sandbox()),
            result.exercises().stream().map(exercise -> test(graded, exercise)).toList());
    AtomicFiles.write(
        out.resolve("results.json"), Json.pretty(run).getBytes(StandardCharsets.UTF_8));
  }

  /** Gradescope has no place for the report, so the test to paste and the printout go here. */
  private static Case test(Graded graded, ExerciseResult exercise) {
    boolean passed = exercise.status() == Outcome.PASSED;
    String output =
        (passed ? "" : Feedback.details(graded, exercise))
            + section("paste", exercise.counterexample().map(Counterexample::test).orElse(""))
            + section("printed", exercise.printed());
    return new Case(
        exercise.id(),
        exercise.score(),
        exercise.maxScore(),
        passed ? "passed" : "failed",
        output.strip(),
        PLAIN,
        "visible");
  }

  private static String section(String title, String text) {
    return text.isBlank()
        ? ""
        : "\n\n" + TEXTS.get(title) + "\n" + Feedback.cut(Visible.of(text), EXTRA_BYTES);
  }
}
