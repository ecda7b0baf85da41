package optigrade.cli.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import optigrade.cli.checks.PastedExamples;
import optigrade.cli.checks.Solvers;
import optigrade.core.Grader;
import optigrade.core.check.Assertion;
import optigrade.core.check.PastedTest;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.language.script.Dialect;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.language.script.ScriptTest;
import optigrade.core.recording.Case;
import optigrade.core.recording.Recordings;
import optigrade.core.result.ExerciseResult;
import optigrade.core.run.Sandbox;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Value;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs tests to paste as a student would, with the language's own tools. */
@Tag("acceptance")
abstract class ScriptTestsContract {
  @TempDir Path scratch;

  abstract Course.Language language();

  abstract Class<? extends Dialect> dialect();

  /** Returns the path of the right sample's file for a function. */
  abstract String file(Exercise exercise, String function);

  /** Edits the files so that a function's answer is wrong, though of the right shape. */
  abstract void spoil(Map<String, String> files, Exercise exercise, String function);

  /** Returns a function that never returns, and runs a statement over and over. */
  abstract String endless(String signature, String statement);

  /** Runs tests in a handout's folder. Returns for each its error, which is empty if it passes. */
  abstract List<String> run(Path handout, List<String> tests) throws Exception;

  static String output(Path folder, String... command) throws Exception {
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log);
  }

  private List<String> run(Map<String, String> files, List<String> tests) throws Exception {
    List<String> errors =
        run(Scripts.write(Files.createTempDirectory(scratch, "handout"), files), tests);
    assertThat(errors).hasSameSizeAs(tests);
    return errors;
  }

  private Map<String, String> right() throws IOException {
    return Scripts.sample(language(), "right");
  }

  private Map<String, String> wrong() throws IOException {
    Map<String, String> files = right();
    for (Exercise exercise : Catalogue.exercises()) {
      ScriptFunction.of(exercise).forEach(function -> spoil(files, exercise, function.name()));
    }
    return files;
  }

  private String write(Exercise exercise, PastedTest test) {
    return ScriptTest.write(test, exercise, dialect(), function -> file(exercise, function));
  }

  private void assertOutcome(Map<String, String> files, Map<String, String> tests, boolean passes)
      throws Exception {
    assertThat(tests).isNotEmpty();
    List<String> errors = run(files, List.copyOf(tests.values()));
    SoftAssertions softly = new SoftAssertions();
    int i = 0;
    for (String name : tests.keySet()) {
      String error = errors.get(i++);
      if (passes ? !error.isEmpty() : !error.startsWith("ASSERTION")) {
        softly.fail("%s: %s", name, error.isEmpty() ? "passes" : error);
      }
    }
    softly.assertAll();
  }

  @Test
  void theTestsOfAReportFailOnThatWorkAndPassOnRightWork() throws Exception {
    Map<String, String> wrong = wrong();
    Map<String, String> tests = new LinkedHashMap<>();
    List<String> ids = Solvers.CHOSEN.stream().map(Exercise::id).toList();
    for (Recordings java : Solvers.CHOSEN.stream().map(Solvers::recordings).distinct().toList()) {
      Recordings recordings = Scripts.in(language(), java);
      try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
        for (ExerciseResult result :
            grader
                .grade(Scripts.submission(recordings.course(), scratch, wrong))
                .result()
                .exercises()) {
          result.rules().stream()
              .filter(rule -> rule.counterexample() != null && ids.contains(result.id()))
              .forEach(
                  rule -> tests.put(result.id() + " " + rule.id(), rule.counterexample().test()));
        }
      }
    }
    assertThat(tests.keySet()).map(name -> name.replaceFirst(" .*", "")).containsAll(ids);
    assertOutcome(right(), tests, true);
    assertOutcome(wrong, tests, false);
  }

  @Test
  void theTestsOfTheKnownMistakesPassOnRightWorkAndTheirRelationsCanFail() throws Exception {
    Map<String, String> tests = new LinkedHashMap<>();
    Map<String, String> relations = new LinkedHashMap<>();
    for (PastedExamples.Example example : PastedExamples.all()) {
      PastedTest test = example.test();
      // A script has no function for a method that takes nothing.
      if (!test.invocation().arguments().isEmpty()) {
        String text = write(example.exercise(), test);
        tests.put(example.toString(), text);
        // Wrong work here has wrong answers, but makes the same evaluations.
        if (test.assertions().get(0) instanceof Assertion.Holds
            && !(test.invocation().target() instanceof Value.Fields)) {
          relations.put(example.toString(), text);
        }
      }
    }
    assertOutcome(right(), tests, true);
    assertOutcome(wrong(), relations, false);
  }

  /** The given parts are stated a second time for these tests, and this holds them to the API's. */
  @Test
  void aRightLoopFollowsTheRecordedRunWithEveryKindOfPart() throws Exception {
    Map<String, String> tests = new LinkedHashMap<>();
    for (Exercise exercise : Solvers.CHOSEN) {
      for (Case input : Solvers.recordings(exercise).rubric(exercise.id()).cases()) {
        Invocation invocation = input.call().invocation();
        List<Value> parts =
            invocation.arguments().stream().filter(Value.Part.class::isInstance).toList();
        if (!parts.isEmpty() && input.demand().exact() && input.right().size() == 1) {
          Value right = (Value) input.right().get(0);
          tests.computeIfAbsent(
              exercise.id() + " " + input.rule() + " " + parts.toString().replaceAll("[^A-Z_]", ""),
              name ->
                  write(
                      exercise,
                      new PastedTest(
                          "",
                          input.rule(),
                          invocation,
                          false,
                          false,
                          Assertion.equalTo(right, right, input))));
        }
      }
    }
    assertOutcome(right(), tests, true);
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "lab 1/, ''", "src/, upload/"})
  void aFunctionIsFoundWhereTheStudentHasMovedIt(String folder, String around) throws Exception {
    Exercise exercise = Catalogue.exercise("dfp");
    Case input =
        Solvers.PUBLIC.rubric("dfp").cases().stream()
            .filter(each -> !each.call().invocation().arguments().isEmpty())
            .findFirst()
            .orElseThrow();
    Value answer = (Value) input.right().get(0);
    PastedTest test =
        new PastedTest(
            "",
            "formula",
            input.call().invocation(),
            false,
            false,
            Assertion.equalTo(answer, answer, input));
    String moved = file(exercise, "dfp").replace("student/", folder);
    Map<String, String> files = wrong();
    files.put(moved, right().get(file(exercise, "dfp")));

    assertOutcome(
        files,
        Map.of(moved, ScriptTest.write(test, exercise, dialect(), f -> around + moved)),
        true);
  }

  @Test
  void anEndlessCallEnds() throws Exception {
    Exercise exercise = Catalogue.exercise("armijo");
    Invocation call = Solvers.PUBLIC.rubric("armijo").cases().get(0).call().invocation();
    List<Assertion> returns = List.of(new Assertion.Returns());
    Map<String, String> files = right();
    String signature = ScriptFunction.of(exercise).get(0).signature();

    files.put(file(exercise, "armijo"), endless(signature, "f.value(x)"));
    String counted = write(exercise, new PastedTest("", "core", call, true, false, returns));
    assertThat(run(files, List.of(counted)).get(0)).contains("does not stop");

    files.put(file(exercise, "armijo"), endless(signature, "x"));
    String timed = write(exercise, new PastedTest("", "core", call, false, true, returns));
    assertThat(run(files, List.of(timed.replace("time_limit(10)", "time_limit(1)"))).get(0))
        .contains("not stop");
    assertThat(run(right(), List.of(counted, timed))).containsOnly("");
  }
}
