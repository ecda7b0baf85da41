package optigrade.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import optigrade.cli.samples.Ran;
import optigrade.cli.samples.Samples;
import optigrade.core.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Outside the checkout, the sample class gets the same files, byte for byte, however optigrade is
 * installed and however the work is shared out. Each run is compared with one job of the jar.
 */
@Tag("acceptance")
class SameOutputIT {
  private static final List<Object> JAR = List.of(Ran.JAVA, "-jar", Ran.JAR);
  private static final List<String> SAMPLES =
      List.of(
          "right",
          "untouched",
          "lab-report",
          "worked-by-hand",
          "half-finished",
          "does-not-compile",
          "hangs");

  @TempDir private static Path home;
  private static Map<String, String> expected;

  @BeforeAll
  static void gradeWithOneJob() throws IOException {
    for (String sample : SAMPLES) {
      Samples.fill(home.resolve("class").resolve(sample), sample);
    }
    expected = batch(JAR, "one-job", "--jobs", 1);
    assertThat(Folders.result(home.resolve("one-job"), "right").score()).isEqualTo(100);
    assertThat(Folders.result(home.resolve("one-job"), "lab-report").score()).isEqualTo(59);
    assertThat(expected)
        .containsKeys("index.html", "feedback.zip", "submissions/hangs/report.html");
  }

  private static void run(List<Object> launcher, Object... arguments) {
    ProcessBuilder program =
        Ran.program(home, Stream.concat(launcher.stream(), Stream.of(arguments)).toArray());
    program.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
    Ran.of(program).expect(0);
  }

  private static Map<String, String> batch(List<Object> launcher, String out, Object... options)
      throws IOException {
    Stream<Object> batch = Stream.of("batch", "class", "--out", out);
    run(launcher, Stream.concat(batch, Stream.of(options)).toArray());
    return Folders.contents(home.resolve(out));
  }

  @Test
  void withThreeJobs() throws IOException {
    assertThat(batch(JAR, "three-jobs", "--jobs", 3)).isEqualTo(expected);
  }

  @Test
  void fromMergedShards() throws IOException {
    for (int index = 1; index <= 2; index++) {
      assertThat(batch(JAR, "shard-" + index, "--shard", index + "/2").keySet())
          .anyMatch(name -> name.endsWith("result.json"));
    }
    run(JAR, "merge", "shard-2", "shard-1", "--out", "merged");

    assertThat(Folders.contents(home.resolve("merged"))).isEqualTo(expected);
  }

  @Test
  void fromTheArchive() throws IOException {
    String name = "optigrade-" + Version.current();
    run(List.of("unzip"), "-q", Ran.JAR.resolveSibling(name + ".zip"));

    assertThat(batch(List.of(name + "/bin/optigrade"), "archived")).isEqualTo(expected);
  }

  /** The origin is made of the files as they are now, so that uncommitted work is tested too. */
  @Test
  void fromAClone() throws IOException {
    Path origin = home.resolve("origin.git");
    List<Object> git = List.of("git", "--git-dir", origin, "--work-tree", Samples.ROOT);
    run(List.of("git"), "init", "--bare", origin);
    Files.writeString(
        origin.resolve("config"),
        "[user]\nname = Test\nemail = test@example.org\n[commit]\ngpgsign = false\n",
        StandardOpenOption.APPEND);
    run(git, "add", "--all");
    run(git, "commit", "--quiet", "--message", "All");
    run(List.of("git"), "clone", origin.toUri(), "my clone");

    assertThat(batch(List.of("my clone/optigrade"), "cloned")).isEqualTo(expected);
  }
}
