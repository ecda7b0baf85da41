package optigrade.core.platform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.page.Visible;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.result.SourceError;

/** Workflow commands that put a result beside the student's own lines on GitHub. */
final class Annotations {
  private static final int ERRORS_PER_EXERCISE = 3;

  private Annotations() {}

  /**
   * Returns one command to a line. GitHub shows ten errors and ten warnings of a step, so code that
   * did not run makes errors, and wrong answers make warnings.
   */
  static List<String> of(Graded graded, Checkout checkout) {
    List<String> commands = new ArrayList<>();
    Set<SourceError> shown = new HashSet<>();
    for (ExerciseResult exercise : Feedback.failing(graded.result())) {
      String title = exercise.id() + " " + exercise.score() + "/" + exercise.maxScore();
      String level = exercise.status() == Outcome.FAILED ? "warning" : "error";
      String details = Feedback.details(graded, exercise);
      if (exercise.errors().isEmpty()) {
        commands.add(
            command(level, exercise.file(), checkout.declaration(exercise), title, details));
      }
      for (SourceError error : exercise.errors().stream().limit(ERRORS_PER_EXERCISE).toList()) {
        if (shown.add(error)) {
          String message =
              exercise.status() == Outcome.COMPILE_ERROR
                  ? ConsoleSummary.line(Visible.cut(error.message(), 1000))
                  : details;
          commands.add(command(level, error.file(), checkout.line(error), title, message));
        }
      }
    }
    return commands;
  }

  private static String command(String level, String file, int line, String title, String message) {
    String place = file.isEmpty() ? "" : "file=" + property(file) + ",line=" + line + ",";
    return "::" + level + " " + place + "title=" + property(title) + "::" + data(message);
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C").replace("##[", "## [");
  }
}
