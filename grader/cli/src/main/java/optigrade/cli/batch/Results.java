package optigrade.cli.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import optigrade.cases.Json;
import optigrade.cases.UnusableInput;
import optigrade.core.report.AtomicFiles;
import optigrade.core.sources.FileNames;

/** Where things are in a folder that {@code batch} or {@code merge} writes. */
record Results(Path path) {
  static final int FORMAT_VERSION = 1;

  /** A student's files, in the order of writing. */
  static final List<String> FILES = List.of("report.html", "result.json");

  private record Versioned(int formatVersion) {}

  /** Marks the folder as ours. It is not hidden, because CI services leave out hidden files. */
  Path state() {
    return path.resolve("optigrade-state");
  }

  Path manifestFile() {
    return state().resolve("finished.json");
  }

  Path versionFile() {
    return state().resolve("format.json");
  }

  Path journalFile() {
    return state().resolve("graded.jsonl");
  }

  /** Where a shard keeps the gradebook that it was given, for the merge. */
  Path keptGradebook() {
    return state().resolve("gradebook.csv");
  }

  Path submissions() {
    return path.resolve("submissions");
  }

  Path folderOf(String student) {
    return FileNames.resolve(submissions(), student);
  }

  boolean hasFilesOf(String student) {
    return FILES.stream().map(folderOf(student)::resolve).allMatch(Files::isRegularFile);
  }

  void writeVersion() throws IOException {
    AtomicFiles.write(
        versionFile(), Json.pretty(new Versioned(FORMAT_VERSION)).getBytes(StandardCharsets.UTF_8));
  }

  void refuseNewerFormat() {
    if (Files.exists(versionFile())
        && read(versionFile(), Versioned.class).formatVersion() > FORMAT_VERSION) {
      throw new UnusableInput(path + " was written by a newer optigrade. Use that one.");
    }
  }

  /** Returns what a finished run graded. */
  Manifest manifest() {
    if (!Files.isDirectory(state())) {
      throw new UnusableInput(
          path + (Files.exists(path) ? " is not the output of batch." : " does not exist."));
    }
    refuseNewerFormat();
    if (!Files.exists(manifestFile())) {
      throw new UnusableInput(path + " is not finished. Run its batch command again.");
    }
    return read(manifestFile(), Manifest.class);
  }

  private static <T> T read(Path file, Class<T> type) {
    try {
      return Json.read(Files.readString(file), type);
    } catch (IOException e) {
      throw new UnusableInput(file + " is damaged. Delete it, and run batch again.", e);
    }
  }
}
