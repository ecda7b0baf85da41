package optigrade.core.own;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;

/** Finds what a script has in place of a class comment. That of a helper is never taken. */
public final class ScriptComment {
  private static final String BLANK_OR_REMARKS = "(?:\\s|#.*+)*+";
  private static final String DOCSTRING = "[rRuU]?(\"\"\"|'{3}|\"|')(?<text>(?s:.*?))\\1";
  private static final String COMMENT = "(?:[ \t]*[%#].*+\n)++";
  private static final String HELP = "(?<text>[ \t]*[%#]\\{\\s*\n(?s:.*?)[%#]}|" + COMMENT + ")";

  /** Octave's own {@code help} passes over such a comment too. */
  private static final String NOTICE =
      "(?:(?=[\\s%#]*(?:Copyright|Author))\\s*" + COMMENT + ")*+\\s*";

  private ScriptComment() {}

  /** Returns a pattern for an Octave function's first line, up to its parameters. */
  static String octaveHead(String name) {
    return "(?m)^[ \t]*function\\b(?:[^=(%#]*=)?[\\s.]*" + name + "\\s*\\(";
  }

  /** Returns the first graded function's own text, or else the file's, or else nothing. */
  public static String of(String source, Exercise exercise, Course.Language language) {
    boolean several =
        exercise.role().methods().size() - exercise.role().constants().size() > 1
            || exercise.role().methods().stream()
                .map(method -> method.getReturnType())
                .anyMatch(type -> type.isInterface() && type != List.class);
    String name = exercise.id().replace('-', '_') + (several ? "_\\w+" : "");
    List<String> places =
        language == Course.Language.PYTHON
            ? List.of(
                "(?m)^def\\s+" + name + "\\s*\\([^)]*\\)[^:]*:" + BLANK_OR_REMARKS + DOCSTRING,
                "\\A" + BLANK_OR_REMARKS + DOCSTRING)
            : List.of("\\A" + NOTICE + HELP, octaveHead(name) + "[^)]*\\).*\n" + NOTICE + HELP);
    for (String place : places) {
      Matcher found = Pattern.compile(place).matcher(source);
      if (found.find()) {
        String text = found.group("text");
        return CommentText.tidy(
            language == Course.Language.PYTHON
                ? text
                : text.replaceAll("(?m)^[ \t]*[%#]+([{}][ \t]*$)?", ""));
      }
    }
    return "";
  }
}
