package optigrade.cli.platform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import optigrade.cli.handout.HandoutFiles;
import optigrade.cli.handout.StudentJar;
import optigrade.core.course.UnusableInput;
import optigrade.core.recording.Recordings;

/** The files of a bundle, by name. The same program and recordings give the same bytes. */
final class Bundle {
  private Bundle() {}

  /** Returns the student's grader, the recordings, and the named scripts of this package. */
  static Map<String, byte[]> files(Recordings recordings, int jarLevel, String... scripts)
      throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(StudentJar.NAME, StudentJar.bytes(recordings.course().language(), jarLevel));
    files.put("recordings.zip", HandoutFiles.bytes(recordings));
    String language = recordings.course().language().name().toLowerCase(Locale.ROOT);
    for (String name : scripts) {
      try (InputStream in = Objects.requireNonNull(Bundle.class.getResourceAsStream(name), name)) {
        String script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        files.put(name, script.replace("{language}", language).getBytes(StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  static UnusableInput notOurs(Path out) {
    return new UnusableInput(
        out
            + " exists and is not an optigrade bundle, so it was left as it is. Choose another --out.");
  }
}
