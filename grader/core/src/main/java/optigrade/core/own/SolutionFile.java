package optigrade.core.own;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import optigrade.core.course.Exercise;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.sources.SourceFile;

/**
 * An instructor's file as a student would have handed it in.
 *
 * @param skipped how many lines were moved from the start of the instructor's file to its end
 */
public record SolutionFile(SourceFile source, int skipped) {
  private static final String ANY_NAME = "\\w+";

  /** Returns one file, or in Octave one for each function of the exercise. */
  public static List<SolutionFile> of(Exercise exercise, String text) {
    return switch (exercise.code().language()) {
      case JAVA -> List.of(named(exercise.className() + ".java", text, 0));
      case PYTHON -> List.of(named(exercise.id().replace('-', '_') + ".py", text, 0));
      case OCTAVE -> {
        List<ScriptFunction> functions = ScriptFunction.of(exercise);
        yield functions.stream()
            .filter(function -> functions.size() == 1 || head(function.name(), text) >= 0)
            .map(function -> startingWith(function.name(), text))
            .toList();
      }
    };
  }

  private static SolutionFile named(String name, String text, int skipped) {
    return new SolutionFile(new SourceFile("student/" + name, text), skipped);
  }

  /**
   * Octave calls only the first function of a file, so those above the wanted one move below it.
   * What is above them all, such as the {@code 1;} of a script, is dropped.
   */
  private static SolutionFile startingWith(String function, String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int skipped = Math.max(0, head(function, text));
    Collections.fill(lines.subList(0, Math.max(0, head(ANY_NAME, text))), "");
    Collections.rotate(lines, -skipped);
    return named(function + ".m", String.join("\n", lines) + "\n", skipped);
  }

  /** Returns how many lines are above an Octave function, or −1 if there is no such function. */
  private static int head(String name, String text) {
    Matcher found = Pattern.compile(ScriptComment.octaveHead(name)).matcher(text);
    return found.find() ? (int) text.substring(0, found.start()).lines().count() : -1;
  }

  /** Returns the line of the instructor's file that is at this line here. 0 stays unknown. */
  public int original(int line) {
    int count = (int) source.text().lines().count();
    return line == 0 || skipped == 0 ? line : (line - 1 + skipped) % count + 1;
  }
}
