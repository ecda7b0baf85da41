package optigrade.cli.platform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import optigrade.cli.handout.StudentJar;
import optigrade.core.course.UnusableInput;
import optigrade.core.recording.Recordings;
import optigrade.core.report.AtomicFiles;
import optigrade.core.sources.FileNames;
import optigrade.core.sources.Junk;

/** The folder to commit as {@code CLASSROOM/autograders/ASSIGNMENT}. Anyone can read it. */
public final class Classroom50Bundle {
  /** Classroom 50's runner fetches the folder as a tar.gz of at most 10 MiB, headers included. */
  private static final int MOST_BYTES = (10 << 20) - (64 << 10);

  private Classroom50Bundle() {}

  /** Writes the bundle into a new or empty folder, or over an earlier bundle. */
  public static void write(Recordings recordings, Path folder) throws IOException {
    if (Files.exists(folder)
        && !Files.exists(folder.resolve(StudentJar.NAME))
        && !isEmpty(folder)) {
      throw Bundle.notOurs(folder);
    }
    // Gzip packs the classes together a third smaller than a jar does one by one.
    Map<String, byte[]> files = Bundle.files(recordings, Deflater.NO_COMPRESSION, "autograder.py");
    if (packedSize(files) > MOST_BYTES) {
      throw new UnusableInput(
          "The bundle would be larger than the 10 MiB that Classroom 50 fetches. Use a course"
              + " with fewer or smaller problems.");
    }
    // The jar marks the folder as ours, so it goes first.
    for (String name : List.of(StudentJar.NAME, "recordings.zip", "autograder.py")) {
      AtomicFiles.write(folder.resolve(name), Objects.requireNonNull(files.get(name)));
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(file -> Junk.isJunk(FileNames.nameOf(file)));
    }
  }

  private static int packedSize(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed, 1 << 16)) {
      for (byte[] file : files.values()) {
        gzip.write(file);
      }
    }
    return packed.size();
  }
}
