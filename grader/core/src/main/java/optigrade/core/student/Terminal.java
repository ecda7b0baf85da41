package optigrade.core.student;

import java.io.Console;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What the process's standard streams can show. */
public final class Terminal {
  private Terminal() {}

  /** Returns whether a person is reading the output as it is written. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked wherever it exists.
  public static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      // Before Java 22 there is no such method, and only a terminal has a console.
      return true;
    }
  }

  /** Returns whether to use colour: on a terminal that has it, unless NO_COLOR is set. */
  public static boolean hasColour() {
    return wantsColour(System.getenv(), System.getProperty("os.name", "")) && isInteractive();
  }

  static boolean wantsColour(Map<String, String> environment, String system) {
    boolean oldWindowsConsole =
        system.startsWith("Windows")
            && !environment.containsKey("WT_SESSION")
            && !environment.containsKey("TERM");
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"))
        && !oldWindowsConsole;
  }

  /** Returns a writer in UTF-8, or in the code page of a terminal that declares one. */
  @SuppressWarnings("SystemConsoleNull") // Here null stands for no terminal, on every Java.
  public static PrintWriter writer(PrintStream stream) {
    Console console = isInteractive() ? System.console() : null;
    Charset declared = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new PrintWriter(
        stream,
        true,
        declared.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : declared);
  }
}
