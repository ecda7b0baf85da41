package optigrade.cli.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import optigrade.cli.Main;

/** How a command ended, with all that it printed. */
public record Ran(int status, String output) {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  public static final Path JAR = Samples.ROOT.resolve("grader/cli/target/optigrade.jar");

  /** Runs an optigrade command in this JVM. */
  public static Ran optigrade(Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    return new Ran(
        Main.run(words(arguments).toArray(String[]::new), writer, writer), output.toString());
  }

  /** Runs a program in a folder. */
  public static Ran in(Path folder, Object... command) {
    return of(program(folder, command));
  }

  /** Returns a program that is yet to be started, under this test's JDK. */
  public static ProcessBuilder program(Path folder, Object... command) {
    ProcessBuilder program =
        new ProcessBuilder(words(command)).directory(folder.toFile()).redirectErrorStream(true);
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return program;
  }

  public static Ran of(ProcessBuilder program) {
    try {
      File log = File.createTempFile("optigrade-test", ".log");
      Process process = program.redirectOutput(log).start();
      try {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", program.command()).isTrue();
        return new Ran(
            process.exitValue(),
            new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8));
      } finally {
        process.destroyForcibly();
        Files.delete(log.toPath());
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the output, once the status is found to be the expected one. */
  public String expect(int expected) {
    assertThat(status).as(output).isEqualTo(expected);
    return output;
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toList();
  }
}
