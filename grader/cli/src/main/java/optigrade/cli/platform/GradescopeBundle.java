package optigrade.cli.platform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import optigrade.cli.gradebook.StableEntry;
import optigrade.cli.handout.StudentJar;
import optigrade.core.recording.Recordings;
import optigrade.core.report.AtomicFiles;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip to upload as an assignment's autograder. */
public final class GradescopeBundle {
  private static final Set<String> SCRIPTS = Set.of("setup.sh", "run_autograder");

  private GradescopeBundle() {}

  /** Writes the bundle as a new file, or over an earlier bundle. */
  public static void write(Recordings recordings, Path file) throws IOException {
    if (Files.exists(file) && !isReplaceable(file)) {
      throw Bundle.notOurs(file);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part :
          Bundle.files(recordings, Deflater.DEFAULT_COMPRESSION, SCRIPTS.toArray(String[]::new))
              .entrySet()) {
        zip.putArchiveEntry(StableEntry.of(part.getKey(), SCRIPTS.contains(part.getKey())));
        zip.write(part.getValue());
        zip.closeArchiveEntry();
      }
    }
    AtomicFiles.write(file, bytes.toByteArray());
  }

  private static boolean isReplaceable(Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) == 0) {
      return true;
    }
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      return zip.getEntry(StudentJar.NAME) != null;
    } catch (IOException notAZip) {
      return false;
    }
  }
}
