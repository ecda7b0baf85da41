package optigrade.core.platform;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import optigrade.core.Grader;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Language;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Graded;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;
import optigrade.core.student.ExitStatus;
import optigrade.core.student.Terminal;
import optigrade.core.text.Texts;

/**
 * What the handout's workflow and the bundles run: {@code PLATFORM RECORDINGS SUBMISSION OUT}.
 *
 * <p>It exits with 0 once the platform has a result, whatever that says.
 */
public final class PlatformCommand {
  private static final Texts TEXTS = Feedback.TEXTS;

  private PlatformCommand() {}

  public static void main(String[] arguments) {
    PrintWriter log = Terminal.writer(System.out);
    int status = ExitStatus.DONE;
    try {
      run(List.of(arguments), System.getenv(), log);
    } catch (IOException | RuntimeException e) {
      status = ExitStatus.explain(e, log);
    }
    log.flush();
    System.exit(status);
  }

  private static void run(List<String> arguments, Map<String, String> environment, PrintWriter log)
      throws IOException {
    if (arguments.size() != 4) {
      throw new UnusableInput(TEXTS.get("usage"));
    }
    Path out = Path.of(arguments.get(3));
    Platform platform =
        switch (arguments.get(0)) {
          case "actions" -> new Actions(environment, out, log);
          case "classroom50" -> new Classroom50(environment, Path.of(""), out, log);
          case "gradescope" -> new Gradescope(out);
          default -> throw new UnusableInput(TEXTS.get("usage"));
        };
    String name =
        environment.getOrDefault("GITHUB_REPOSITORY", "submission").replaceFirst(".*/", "");
    Recordings recordings = Recordings.read(Path.of(arguments.get(1)));
    Path folder = Path.of(arguments.get(2));
    Submission submission = Sources.read(name, folder, Language.of(recordings.course()).sources());
    Graded graded;
    try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
      if (platform instanceof Gradescope) {
        // Only the instructor reads this log. Elsewhere the student owns the machine anyway.
        grader.caveat().ifPresent(log::println);
      }
      graded = grader.grade(submission);
    }
    // The result is written after the student's processes have ended, so none can replace it.
    platform.publish(graded, new Checkout(folder, submission));
  }
}
