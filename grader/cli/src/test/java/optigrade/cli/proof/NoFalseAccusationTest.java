package optigrade.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import optigrade.cases.Recordings;
import optigrade.cli.checks.Solvers;
import optigrade.core.check.Examiner;
import optigrade.core.result.RuleResult;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Right code loses no point, whatever the seed. */
class NoFalseAccusationTest {
  @TempDir Path folder;

  @Test
  void ddoglegKeepsTheCoreRulesOnThePublicInputs() {
    assertThat(accusationsOfDdogleg(Solvers.PUBLIC)).isEmpty();
  }

  @Test
  @Tag("proof")
  void onManySeeds() throws IOException {
    int seeds = Integer.getInteger("seeds", 200);
    Map<String, Invoker.Maker> submissions = rightSubmissions();
    List<String> accusations = new ArrayList<>();
    PrintStream console = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      for (int seed = 1; seed <= seeds; seed++) {
        Recordings recordings = Recorder.record(Solvers.PUBLIC.course(), seed);
        for (String accusation :
            Stream.concat(
                    accusations(recordings, submissions), accusationsOfDdogleg(recordings).stream())
                .toList()) {
          accusations.add("seed " + seed + ": " + accusation);
        }
      }
    } finally {
      System.setOut(console);
    }
    System.out.printf(
        "No false accusation: %d seeds, %d right submissions %s and %d DDogleg adapters, %d accusations%n",
        seeds, submissions.size(), submissions.keySet(), Ddogleg.ALL.size(), accusations.size());
    assertThat(accusations).isEmpty();
  }

  private static Stream<String> accusations(
      Recordings recordings, Map<String, Invoker.Maker> submissions) {
    return submissions.entrySet().stream()
        .flatMap(
            submission ->
                recordings.course().exercises().stream()
                    .flatMap(
                        exercise ->
                            failures(
                                Solvers.examine(
                                    new Examiner(recordings), exercise, submission.getValue())
                                    .rules()
                                    .stream(),
                                submission.getKey() + " " + exercise.id())));
  }

  private static List<String> accusationsOfDdogleg(Recordings recordings) {
    return Ddogleg.ALL.stream()
        .flatMap(
            adapter ->
                failures(
                    Solvers.examine(
                            new Examiner(recordings),
                            Solvers.exercise(adapter.exercise()),
                            adapter.maker())
                        .rules()
                        .stream()
                        .limit(1),
                    adapter.name()))
        .toList();
  }

  private static Stream<String> failures(Stream<RuleResult> rules, String who) {
    return rules
        .filter(rule -> rule.state() != RuleResult.State.PASSED)
        .limit(1)
        .map(
            rule ->
                who
                    + " "
                    + rule.id()
                    + " "
                    + (rule.counterexample() == null
                        ? ""
                        : rule.counterexample().problem() + " " + rule.counterexample().call()));
  }

  private Map<String, Invoker.Maker> rightSubmissions() throws IOException {
    Path cases = Path.of(System.getProperty("optigrade.root"), "test-cases");
    Map<String, Invoker.Maker> submissions = new TreeMap<>(Map.of("reference", Recorder.REFERENCE));
    try (Stream<Path> variants = Files.list(cases.resolve("right-variants"))) {
      for (Path submission :
          Stream.concat(variants, Stream.of(cases.resolve("sample-class/right")))
              .filter(Files::isDirectory)
              .toList()) {
        submissions.put(submission.getFileName().toString(), compile(submission));
      }
    }
    return submissions;
  }

  private Invoker.Maker compile(Path submission) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(submission.getFileName()));
    try (Stream<Path> files = Files.walk(submission)) {
      Stream<String> options =
          Stream.of(
              "-proc:none",
              "-encoding",
              "UTF-8",
              "-cp",
              System.getProperty("java.class.path"),
              "-d",
              classes.toString());
      String[] arguments =
          Stream.concat(options, files.map(Path::toString).filter(name -> name.endsWith(".java")))
              .toArray(String[]::new);
      assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    }
    return Invoker.classesOf(
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader()),
        "student");
  }
}
