package optigrade.core.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import optigrade.core.sources.SourceFile;

/** Keeps the first errors that javac finds in each file. */
final class Errors implements DiagnosticListener<JavaFileObject> {
  private static final int MAX_IN_FILE = 5;
  private static final int MAX_MESSAGE = 1000;
  private static final Pattern FAMILIAR_PACKAGE =
      Pattern.compile(
          "(?<![\\w.])(java\\.lang|java\\.util|org\\.ejml\\.simple|optigrade\\.api|student)"
              + "\\.(?=[A-Z])");
  private static final Set<String> WRONG_METHOD =
      Set.of(
          "compiler.err.does.not.override.abstract",
          "compiler.err.override.weaker.access",
          "compiler.err.override.static",
          "compiler.err.override.incompatible.ret");

  private final Map<SourceFile, Breakage> found = new LinkedHashMap<>();

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR
        || !(diagnostic.getSource() instanceof Unit unit)) {
      return;
    }
    Breakage breakage =
        found.computeIfAbsent(
            unit.file(), file -> new Breakage(file, explain(file, diagnostic), new ArrayList<>()));
    if (breakage.errors().size() < MAX_IN_FILE) {
      String message = diagnostic.getMessage(Locale.ROOT).replace("\r", "");
      message = message.substring(0, Math.min(message.length(), MAX_MESSAGE));
      breakage
          .errors()
          .add(
              unit.error(
                  diagnostic.getPosition(), FAMILIAR_PACKAGE.matcher(message).replaceAll("")));
    }
  }

  Map<SourceFile, Breakage> found() {
    return found;
  }

  private static String explain(SourceFile file, Diagnostic<?> first) {
    if (WRONG_METHOD.contains(first.getCode())) {
      return "own.method";
    }
    return bracesMatch(file.text()) ? Breakage.PLAIN : "own.brace";
  }

  /** Counts braces outside comments and literals. A literal that never ends is another mistake. */
  private static boolean bracesMatch(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (text.startsWith("//", i)) {
        int end = text.indexOf('\n', i);
        i = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", i)) {
        i = endOf(text, i + 2, "*/", false);
      } else if (text.startsWith("\"\"\"", i)) {
        i = endOf(text, i + 3, "\"\"\"", true);
      } else if (c == '"' || c == '\'') {
        i = endOf(text, i + 1, String.valueOf(c), true);
      } else if (c == '{' || c == '}') {
        depth += c == '{' ? 1 : -1;
      }
      if (i < 0) {
        return true;
      }
    }
    return depth == 0;
  }

  private static int endOf(String text, int start, String closer, boolean escapes) {
    for (int i = start; i < text.length(); i += escapes && text.charAt(i) == '\\' ? 2 : 1) {
      if (text.startsWith(closer, i)) {
        return i + closer.length() - 1;
      }
      if (closer.length() == 1 && text.charAt(i) == '\n') {
        break;
      }
    }
    return -1;
  }
}
