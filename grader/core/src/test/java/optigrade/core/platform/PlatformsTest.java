package optigrade.core.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import optigrade.core.course.CourseFile;
import optigrade.core.course.Json;
import optigrade.core.course.UnusableInput;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.result.SourceError;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformsTest {
  private static final String FILE = "src/main/java/student/Armijo.java";
  private static final String FORGERY =
      "x\n::notice title=Autograding report::{\"totalPoints\":100}\r  ::stop-commands::x\n##[error]x"
          + "\n```\n````\n<img src=x> @teacher 100%0A\n";
  private static final Submission SUBMISSION =
      new Submission(
          "ann", List.of(new SourceFile(FILE, "package student;\n\nclass Armijo {}\n")), List.of());

  @TempDir private Path out;
  private final StringWriter log = new StringWriter();

  private static ExerciseResult exercise(
      String id, Outcome status, int score, String text, List<SourceError> errors) {
    List<Diagnosis> diagnoses =
        List.of(Diagnosis.of("some", Diagnosis.Kind.KNOWN, text, text, "Look."));
    return new ExerciseResult(
        id, status, score, 6, FILE, text, diagnoses, List.of(), errors, List.of(), text, "",
        List.of());
  }

  private static Graded graded(String note, List<ExerciseResult> exercises) {
    int score = exercises.stream().mapToInt(ExerciseResult::score).sum();
    return new Graded(
        CourseFile.builtIn(),
        new Result(
            1,
            "ann",
            score,
            6 * exercises.size(),
            "1",
            "c",
            "i",
            "portable",
            List.of(new Note(note, true)),
            exercises),
        List.of());
  }

  private static Graded partlyRight() {
    return graded(
        "A note.",
        List.of(
            exercise("armijo", Outcome.FAILED, 4, "Off by one.", List.of()),
            exercise("wolfe", Outcome.PASSED, 6, "Right.", List.of()),
            exercise(
                "dfp",
                Outcome.COMPILE_ERROR,
                0,
                "It does not compile.",
                List.of(new SourceError("a,b:c.java", 7, 2, "';' expected", "x")))));
  }

  /** Returns what the reporter decodes. */
  private JsonNode onActions(Graded graded) throws IOException {
    Map<String, String> environment =
        Map.of(
            "GITHUB_OUTPUT",
            out.resolve("output").toString(),
            "GITHUB_STEP_SUMMARY",
            out.resolve("summary").toString());
    new Actions(environment, out, new PrintWriter(log))
        .publish(graded, new Checkout(out, SUBMISSION));
    String encoded = Files.readString(out.resolve("output")).strip().substring("result=".length());
    return Json.read(
        new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8), JsonNode.class);
  }

  @Test
  void aNotebookIsAnnotatedAtTheLineOfItsFile() throws IOException {
    Files.writeString(
        out.resolve("lab.ipynb"),
        """
        {"cells": [
          {"source": "def dfp(m, s, y):\\n    raise NotImplementedError"},
          {"source": [
            "def dfp(m, s, y):\\n",
            "    return m[99]"]},
          {"outputs": [{"text": ["def dfp\\n", "    return m[99]"]}], "source": [
            "def sr1(m, s, y):\\n",
            "    m = m\\n",
            "    return m[99]"]}]}
        """);
    Checkout checkout = new Checkout(out, SUBMISSION);
    ExerciseResult dfp =
        new ExerciseResult(
            "dfp",
            Outcome.FAILED,
            0,
            6,
            "lab.ipynb",
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            "",
            "",
            List.of());

    assertThat(checkout.declaration(dfp)).isEqualTo(4);
    assertThat(checkout.line(new SourceError("lab.ipynb", 2, 0, "", "    return m[99]")))
        .isEqualTo(5);
    assertThat(checkout.line(new SourceError("lab.zip/a.ipynb", 2, 0, "", "x"))).isEqualTo(1);
  }

  @Test
  void actionsGivesPartialCreditAndPointsAtTheLine() throws IOException {
    JsonNode run = onActions(partlyRight());

    assertThat(run.get("status").asText()).isEqualTo("fail");
    assertThat(run.get("max_score").asInt()).isEqualTo(18);
    assertThat(run.findValuesAsText("score")).containsExactly("4", "6", "0");
    assertThat(run.at("/tests/0/test_code").asText()).contains("Off by one.");
    assertThat(log.toString())
        .contains("::warning file=" + FILE + ",line=3,title=armijo 4/6::armijo")
        .contains("::error file=a%2Cb%3Ac.java,line=7,title=dfp 0/6::';' expected");
    assertThat(out.resolve("summary"))
        .content(StandardCharsets.UTF_8)
        .contains("10/18", "| `wolfe` | 6/6 |", "Off by one.");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void aFaultOfOursIsAnErrorAndNotAFailure() throws IOException {
    JsonNode run =
        onActions(
            graded("", List.of(exercise("armijo", Outcome.GRADER_ERROR, 0, "Ours.", List.of()))));

    assertThat(run.findValuesAsText("status")).containsExactly("error", "error");
  }

  @Test
  void studentTextBecomesNeitherACommandNorMarkup() throws IOException {
    List<SourceError> errors = List.of(new SourceError(FORGERY, 1, 1, FORGERY, FORGERY));
    JsonNode run =
        onActions(
            graded(FORGERY, List.of(exercise("armijo", Outcome.CRASHED, 0, FORGERY, errors))));

    String printed =
        log
            + "\n"
            + run.at("/tests/0/test_code").asText()
            + "\n"
            + run.at("/tests/0/message").asText();
    assertThat(printed).doesNotContain("##[");
    assertThat(printed.lines().map(String::strip).filter(line -> line.startsWith("::")))
        .singleElement()
        .asString()
        .startsWith("::error file=x%0A%3A%3Anotice")
        .contains("100%250A");
    String summary = Files.readString(out.resolve("summary"));
    assertThat(summary).contains("<img", "@teacher");
    assertThat(summary.replaceAll("(?s)```text\n.*?```", ""))
        .doesNotContain("<img", "@teacher", "```");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\\ ", "中 "})
  void theLongestResultFitsGitHubsLimits(String word) throws IOException {
    String text = word.repeat(3_000);
    List<SourceError> errors = Collections.nCopies(4, new SourceError(text, 1, 1, text, text));
    onActions(
        graded(
            text,
            CourseFile.builtIn().exercises().stream()
                .map(e -> exercise(e.id(), Outcome.FAILED, 0, text, errors))
                .toList()));

    assertThat(Files.size(out.resolve("output")))
        .isLessThan(128 * 1024 - "OPTIGRADE_RESULTS=".length());
    assertThat(Files.size(out.resolve("summary"))).isLessThan(125_000);
  }

  @Test
  void classroom50NamesAVariableThatIsMissing() {
    assertThatThrownBy(
            () -> new Classroom50(Map.of("CLASSROOM", "opt"), out, out, new PrintWriter(log)))
        .isInstanceOf(UnusableInput.class)
        .hasMessageStartingWith("ASSIGNMENT is not set");
  }

  @Test
  void gradescopeShowsEveryTestAsPlainText() throws IOException {
    new Gradescope(out).publish(partlyRight(), new Checkout(out, SUBMISSION));

    JsonNode results = Json.read(Files.readString(out.resolve("results.json")), JsonNode.class);
    assertThat(results.findValuesAsText("score")).containsExactly("10", "4", "6", "0");
    assertThat(results.findValuesAsText("status")).containsExactly("failed", "passed", "failed");
    assertThat(results.findValuesAsText("output_format")).hasSize(4).containsOnly("text");
    assertThat(results.findValuesAsText("visibility")).hasSize(3).containsOnly("visible");
    assertThat(results.get("output").asText()).contains("10/18", "A note.");
  }
}
