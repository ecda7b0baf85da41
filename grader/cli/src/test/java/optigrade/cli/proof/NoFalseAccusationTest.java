package optigrade.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import optigrade.cli.checks.Solvers;
import optigrade.cli.samples.Edits;
import optigrade.cli.samples.Samples;
import optigrade.cli.samples.SourceEdit;
import optigrade.cli.samples.Syllabus;
import optigrade.core.check.Checker;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Recordings;
import optigrade.core.result.RuleResult;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Right code loses no point, whatever the seed. */
class NoFalseAccusationTest {
  /** Right code for some exercises. */
  private record Right(String name, List<Exercise> exercises, Invoker.Maker maker) {
    Stream<String> accusations(Recordings recordings) {
      return exercises.stream()
          .filter(recordings.course().exercises()::contains)
          .flatMap(
              exercise ->
                  failures(
                      Solvers.examine(new Checker(recordings), exercise, maker).rules().stream(),
                      name + " " + exercise.id()));
    }
  }

  @Test
  void ddoglegKeepsTheCoreRulesOnThePublicInputs() {
    assertThat(accusationsOfDdogleg(Solvers.PUBLIC)).isEmpty();
  }

  @Test
  @Tag("proof")
  void onManySeeds() throws IOException {
    int seeds = Integer.getInteger("seeds", 200);
    List<Right> answers = rightAnswers();
    List<String> accusations = new ArrayList<>();
    PrintStream console = System.out;
    PrintStream errors = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    System.setErr(System.out);
    try {
      for (int seed = 1; seed <= seeds; seed++) {
        for (Course course : Solvers.chosenCourses()) {
          Recordings recordings = Recorder.draft(course, seed, Solvers::singles);
          for (String accusation :
              Stream.concat(
                      answers.stream().flatMap(right -> right.accusations(recordings)),
                      accusationsOfDdogleg(recordings).stream())
                  .toList()) {
            accusations.add("seed " + seed + ": " + accusation);
            console.println("seed " + seed + ": " + accusation);
          }
        }
        if (seed % 10 == 0) {
          console.printf("%d of %d seeds: %d accusations%n", seed, seeds, accusations.size());
        }
      }
    } finally {
      System.setOut(console);
      System.setErr(errors);
    }
    System.out.printf(
        "No false accusation: %d seeds, %d right submissions and edits, %d DDogleg adapters, %d accusations%n",
        seeds, answers.size(), Ddogleg.ALL.size(), accusations.size());
    assertThat(accusations).isEmpty();
  }

  private static List<String> accusationsOfDdogleg(Recordings recordings) {
    return Ddogleg.ALL.stream()
        .filter(adapter -> recordings.course().exercise(adapter.exercise()).isPresent())
        .flatMap(
            adapter ->
                failures(
                    Solvers.examine(
                            new Checker(recordings),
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

  private static List<Right> rightAnswers() throws IOException {
    Course course = Solvers.PUBLIC.course();
    List<Right> all =
        new ArrayList<>(List.of(new Right("reference", Solvers.CHOSEN, Recorder.REFERENCE)));
    try (Edits edits = new Edits()) {
      List<Path> folders = new ArrayList<>(Samples.rightVariants());
      folders.add(Samples.folder("right"));
      for (Path folder : folders) {
        String name = folder.getFileName().toString();
        all.add(new Right(name, course.exercises(), edits.compile(Sources.read(name, folder))));
      }
      for (Submission submission :
          Solvers.WIDER.isEmpty() ? List.<Submission>of() : Syllabus.right()) {
        all.add(
            new Right(submission.name(), Solvers.WIDER, edits.compile(submission, Solvers.WIDER)));
      }
      for (SourceEdit edit : SourceEdit.all("right-edits.toml", course)) {
        all.add(new Right(edit.what(), List.of(edit.exercise()), edits.compile(edit)));
      }
    }
    return all;
  }
}
