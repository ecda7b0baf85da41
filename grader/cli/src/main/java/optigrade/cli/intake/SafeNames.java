package optigrade.cli.intake;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import optigrade.core.course.Fingerprint;

/** Hands out names for files, none of which a disk that ignores case or accents' forms confuses. */
public final class SafeNames {
  /** What moves a terminal's cursor, breaks a line or reverses it. */
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{2028}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final Pattern NEVER = Pattern.compile("[/\\\\]|^\\.+$");
  private static final Pattern NOT_ON_WINDOWS =
      Pattern.compile("(?i)[<>:\"|?*]|[. ]$|(?<=^(?:con|prn|aux|nul|com\\d|lpt\\d))(?=\\.|$)");
  private static final int MOST_BYTES = 200;

  private final boolean forWindows;
  private final Set<String> taken = new HashSet<>();

  private SafeNames(boolean forWindows) {
    this.forWindows = forWindows;
  }

  /** Returns names that change no more than this machine needs. */
  static SafeNames forThisMachine() {
    return new SafeNames(File.separatorChar == '\\');
  }

  /** Returns names that any machine can hold. */
  public static SafeNames forAnyMachine() {
    return new SafeNames(true);
  }

  /** Returns a name with an underscore for each control character. */
  static String printable(String name) {
    return CONTROL.matcher(name).replaceAll("_");
  }

  /** Returns the name, made safe, and with "~2", "~3", … if it has been handed out before. */
  public String claim(String wanted) {
    String safe = NEVER.matcher(wanted.isEmpty() ? "_" : printable(wanted)).replaceAll("_");
    if (safe.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      int kept = MOST_BYTES / 10;
      safe =
          safe.substring(0, safe.offsetByCodePoints(0, kept))
              + Fingerprint.of(wanted)
              + safe.substring(safe.offsetByCodePoints(safe.length(), -2 * kept));
    }
    safe = forWindows ? NOT_ON_WINDOWS.matcher(safe).replaceAll("_") : safe;
    String name = safe;
    for (int n = 2; !taken.add(folded(name)); n++) {
      name = safe + "~" + n;
    }
    return name;
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
