package optigrade.cli.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import optigrade.cli.handout.StudentJar;
import optigrade.cli.intake.Tree;
import optigrade.cli.samples.Ran;
import optigrade.cli.samples.Samples;
import optigrade.core.course.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs what the packaged jar generates, with each platform's folders, variables and commands. */
@Tag("acceptance")
class PlatformsIT {
  @TempDir private static Path made;
  @TempDir private Path scratch;

  @BeforeAll
  static void generate() throws IOException {
    Files.copy(Ran.JAR, made.resolve("optigrade.jar"));
    jar("handout", "handout").expect(0);
    jar("bundle", "classroom50", "--out", "classroom50").expect(0);
    jar("bundle", "gradescope", "--out", "gradescope.zip").expect(0);
  }

  @Test
  void classroom50sBundleHasRoomForEveryExercise() throws IOException {
    Path course = Samples.ROOT.resolve("examples/whole-syllabus.toml");

    jar("bundle", "classroom50", "--course", course, "--out", "whole").expect(0);

    Ran.in(made, "tar", "czf", "whole.tar.gz", "whole").expect(0);
    assertThat(Files.size(made.resolve("whole.tar.gz"))).isLessThan(9 << 20);
  }

  private static Ran jar(Object... arguments) {
    return Ran.in(
        made,
        Stream.concat(Stream.of(Ran.JAVA, "-jar", "optigrade.jar"), Stream.of(arguments))
            .toArray());
  }

  private static JsonNode json(Path file) throws IOException {
    return Json.read(Files.readString(file), JsonNode.class);
  }

  private static Map<String, Integer> points(JsonNode list, String name) {
    Map<String, Integer> points = new HashMap<>();
    list.forEach(test -> points.put(test.get(name).asText(), test.get("score").intValue()));
    return points;
  }

  private Path checkout(String sample) throws IOException {
    Path checkout = Tree.read(made.resolve("handout")).writeTo(scratch.resolve("class/lab ann"));
    Samples.fill(checkout, sample);
    return checkout;
  }

  private JsonNode onClassroom50(Path checkout, String type, String owner) throws IOException {
    Ran.in(checkout, "git", "init", "-q").expect(0);
    ProcessBuilder commit =
        Ran.program(
            checkout,
            "git",
            "-c",
            "user.name=Ann",
            "-c",
            "user.email=ann@example.org",
            "commit",
            "--allow-empty",
            "-m",
            "Work");
    commit.environment().put("GIT_COMMITTER_DATE", "2026-10-05T09:30:00+02:00");
    Ran.of(commit).expect(0);
    ProcessBuilder runner =
        Ran.program(checkout, "python3", made.resolve("classroom50/autograder.py"));
    runner
        .environment()
        .putAll(
            Map.of(
                "CLASSROOM",
                "opt",
                "ASSIGNMENT",
                "lab",
                "ASSIGNMENT_TYPE",
                type,
                "OWNER",
                owner,
                "SUBMISSION_TAG",
                "submit/1",
                "COMMIT_URL",
                "https://example.org/commit",
                "RELEASE_URL",
                "https://example.org/release",
                "REVIEW_URL",
                ""));
    Ran.of(runner).expect(0);
    return json(checkout.resolve("result.json"));
  }

  private Path gradescopeRoot(String bundle, Tree submission) throws IOException {
    Path root = Files.createDirectories(scratch.resolve("auto grader"));
    Ran.in(root, "unzip", "-oq", made.resolve(bundle), "-d", "source").expect(0);
    Ran.in(root, "cp", "source/run_autograder", ".").expect(0);
    submission.writeTo(root.resolve("submission"));
    return root;
  }

  private static JsonNode onGradescope(Path root) throws IOException {
    return onGradescope(root, System.getenv("PATH"));
  }

  private static JsonNode onGradescope(Path root, String path) throws IOException {
    ProcessBuilder harness = Ran.program(root, root.resolve("run_autograder"));
    harness.environment().putAll(Map.of("AUTOGRADER_ROOT", root.toString(), "PATH", path));
    Ran.of(harness).expect(0);
    return json(root.resolve("results/results.json"));
  }

  @ParameterizedTest
  @CsvSource({"lab-report, ::warning", "does-not-compile, ::error"})
  void everyRouteGivesTheSamePointsAndWords(String sample, String annotation) throws IOException {
    Path checkout = checkout(sample);
    Ran.optigrade("batch", checkout.getParent(), "--out", scratch.resolve("batch")).expect(0);
    JsonNode batch = json(scratch.resolve("batch/submissions/lab ann/result.json"));
    Map<String, Integer> points = points(batch.get("exercises"), "id");
    assertThat(batch.get("score").intValue()).isStrictlyBetween(0, 100);

    jar("grade", checkout, "--out", scratch.resolve("alone")).expect(0);
    Workflow.Job job = Workflow.of(checkout).run(scratch);
    JsonNode classroom50 = onClassroom50(checkout, "individual", "ann");
    JsonNode gradescope =
        onGradescope(gradescopeRoot("gradescope.zip", Tree.read(Samples.folder(sample)).loose()));

    assertThat(json(scratch.resolve("alone/result.json")).get("exercises"))
        .isEqualTo(batch.get("exercises"));
    assertThat(points(job.reported().get("tests"), "name")).isEqualTo(points);
    assertThat(points(classroom50.get("tests"), "test-name")).isEqualTo(points);
    assertThat(points(gradescope.get("tests"), "name")).isEqualTo(points);
    assertThat(List.of(classroom50.get("score"), gradescope.get("score")))
        .containsOnly(batch.get("score"));
    assertThat(List.of(classroom50.get("max-score"), job.reported().get("max_score")))
        .containsOnly(batch.get("maxScore"));
    assertThat(job.artifact()).isNotEmpty().allMatch(Files::isRegularFile);
    assertThat(job.log())
        .containsPattern(
            "(?m)^" + annotation + " file=src/main/java/student/\\w+\\.java,line=\\d+,");

    List<String> diagnoses = new ArrayList<>();
    batch
        .get("exercises")
        .forEach(e -> diagnoses.addAll(e.get("diagnoses").findValuesAsText("problem")));
    for (String shown :
        List.of(
            job.summary(),
            Files.readString(checkout.resolve("release-body.md")),
            String.join(" ", gradescope.findValuesAsText("output")))) {
      assertThat(diagnoses).allMatch(shown.replaceAll("\\s+", " ")::contains);
    }
    assertThat(classroom50.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "schema",
            "classroom",
            "assignment",
            "assignment_type",
            "owner",
            "submission",
            "commit",
            "release",
            "review",
            "datetime",
            "score",
            "max-score",
            "tests");
    assertThat(classroom50.get("datetime").asText()).isEqualTo("2026-10-05T07:30:00Z");
    assertThat(classroom50.get("review")).isEqualTo(classroom50.get("commit"));

    // The reporter prints test_code for every test, and a message only for an error.
    assertThat(job.reported().get("version").intValue()).isEqualTo(1);
    assertThat(job.reported().get("status").asText()).isEqualTo("fail");
    String printed = String.join(" ", job.reported().findValuesAsText("test_code"));
    assertThat(diagnoses).allMatch(printed.replaceAll("\\s+", " ")::contains);
    // One hidden test would hide the total.
    assertThat(gradescope.get("tests"))
        .allMatch(test -> test.get("visibility").asText().equals("visible"));
  }

  @Test
  void aClassroom50TeamIsTheOwnerOfItsResult() throws IOException {
    JsonNode result = onClassroom50(checkout("half-finished"), "team", "group-1");
    assertThat(result.get("assignment_type").asText()).isEqualTo("team");
    assertThat(result.get("owner").asText()).isEqualTo("group-1");
    assertThat(result.findValues("score")).hasSize(16).allMatch(JsonNode::isInt);
  }

  @Test
  void aGradescopeSubmissionReachesNeitherTheRecordingsNorTheResults() throws IOException {
    jar("bundle", "gradescope", "--seed", "815471", "--out", "seeded.zip").expect(0);
    Path root = gradescopeRoot("seeded.zip", Tree.read(Samples.folder("right")).loose());
    Files.writeString(
        root.resolve("submission/SteepestDescent.java"),
        """
        package student;
        import java.nio.file.*;
        import org.ejml.simple.SimpleMatrix;
        public class SteepestDescent implements optigrade.api.Direction {
          public SimpleMatrix next(SimpleMatrix g, SimpleMatrix before, SimpleMatrix d) {
            try { Files.writeString(Path.of("ROOT/results/forged"), ""); } catch (Exception e) {}
            try { Files.readAllBytes(Path.of("ROOT/source/recordings.zip")); } catch (Exception e) { return g; }
            return g.negative();
          }
        }
        """
            .replace("ROOT", root.toString()));

    Path withoutBubblewrap = Files.createDirectory(scratch.resolve("bin"));
    Ran.in(withoutBubblewrap, "bash", "-c", "ln -s $(type -P bash cat mkdir) .").expect(0);

    List<JsonNode> results =
        List.of(onGradescope(root), onGradescope(root, withoutBubblewrap.toString()));

    assertThat(results)
        .extracting(r -> r.at("/extra_data/sandbox").asText())
        .containsExactly("bubblewrap", "portable");
    assertThat(results).extracting(r -> r.get("score").intValue()).containsOnly(98);
    assertThat(root.resolve("results/forged")).doesNotExist();
    assertThat(results.toString()).doesNotContain("815471");
  }

  @Test
  void gradescopeAlwaysGetsAResultThatSaysWhy() throws IOException {
    Path root = gradescopeRoot("gradescope.zip", new Tree().with("report.pdf", ""));
    assertThat(onGradescope(root).get("output").asText()).contains("0/100", "report.pdf");

    Files.delete(root.resolve("source/recordings.zip"));
    assertThat(onGradescope(root).get("output").asText()).contains("did not finish");
  }

  @Test
  void thePublicBundleHoldsNoSecretAndFitsItsLimit() throws IOException {
    try (ZipFile jar = new ZipFile(made.resolve("classroom50/" + StudentJar.NAME).toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("optigrade/core/Grader.class")
          .noneMatch(name -> name.matches("optigrade/(reference|cli)/.*"));
    }
    Ran.in(made, "tar", "czf", scratch.resolve("lab.tar.gz"), "classroom50").expect(0);
    assertThat(Files.size(scratch.resolve("lab.tar.gz"))).isLessThan(10 << 20);
    assertThat(
            jar("bundle", "classroom50", "--seed", "1", "--out", scratch.resolve("seeded"))
                .expect(2))
        .contains("--seed");
  }

  @Test
  void aBundleReplacesOnlyABundle() throws IOException {
    byte[] first = Files.readAllBytes(made.resolve("gradescope.zip"));
    jar("bundle", "gradescope", "--out", "gradescope.zip").expect(0);
    assertThat(made.resolve("gradescope.zip")).hasBinaryContent(first);

    Path mine = Files.writeString(scratch.resolve("autograder.py"), "mine");
    jar("bundle", "classroom50", "--out", scratch).expect(2);
    jar("bundle", "gradescope", "--out", mine).expect(2);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void theWorkflowsAndTheScriptsPassTheirLinters() throws IOException {
    Path workflow = made.resolve("handout").resolve(Workflow.FILE);
    Ran.in(
            Samples.ROOT,
            "actionlint",
            workflow,
            "scripts/actions-matrix.yml",
            ".github/workflows/ci.yml")
        .expect(0);
    Path wrong =
        Files.writeString(
            scratch.resolve("wrong.yml"),
            Files.readString(workflow).replace("id: optigrade", "id: other"));
    assertThat(Ran.in(made, "actionlint", wrong).expect(1))
        .contains("property \"optigrade\" is not defined");

    Path step =
        Files.writeString(
            scratch.resolve("step.sh"),
            Workflow.of(made.resolve("handout")).definition().findValue("run").asText());
    Path source = gradescopeRoot("gradescope.zip", new Tree()).resolve("source");
    Ran.in(source, "shellcheck", "--shell=bash", "setup.sh", "run_autograder", step).expect(0);
    Ran.in(Samples.ROOT, "shellcheck", "scripts/try-windows").expect(0);
  }
}
