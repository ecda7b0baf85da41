package optigrade.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import optigrade.cases.Course;
import optigrade.cases.Json;
import optigrade.cases.UnusableInput;
import optigrade.cli.dashboard.Dashboard;
import optigrade.cli.gradebook.Exports;
import optigrade.cli.gradebook.Gradebook;
import optigrade.core.report.AtomicFiles;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.sources.FileNames;
import optigrade.core.student.ExitStatus;
import org.jspecify.annotations.Nullable;

/** The folder that this run, and no other, is writing. */
final class Output implements AutoCloseable {
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");
  private static final int REMARKS_SHOWN = 10;

  private final Results results;
  private final FileChannel lock;
  private final Journal journal;

  private Output(Results results, FileChannel lock) throws IOException {
    this.results = results;
    this.lock = lock;
    this.journal = new Journal(results.journalFile());
    results.writeVersion();
  }

  /**
   * Refuses a folder that holds anything but our own output.
   *
   * @param inputs what this run reads, which may lie in the folder
   */
  static void check(Path path, List<Path> inputs) throws IOException {
    Results results = new Results(path);
    if (Files.isDirectory(results.state())) {
      results.refuseNewerFormat();
    } else if (Files.exists(path)) {
      List<Path> real = new ArrayList<>();
      for (Path input : inputs) {
        real.add(input.toRealPath());
      }
      for (Path entry : list(path.toRealPath())) {
        String name = FileNames.nameOf(entry);
        boolean input = real.stream().anyMatch(other -> other.startsWith(entry));
        if (!LITTER.contains(name) && (!input || Set.of("submissions", "jplag").contains(name))) {
          throw new UnusableInput(
              path
                  + " holds files that are not from batch or merge, such as "
                  + ConsoleSummary.line(name)
                  + ". It was left as it is. Choose a new or an empty folder for --out.");
        }
      }
    }
  }

  /** Takes a folder that has passed {@link #check}. The lock ends with this process. */
  static Output take(Path path) throws IOException {
    Results results = new Results(path);
    if (!Files.isDirectory(results.state())) {
      Files.createDirectories(results.state());
    }
    FileChannel lock =
        FileChannel.open(
            results.state().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (heldByAnother(lock)) {
      lock.close();
      throw new UnusableInput("Another optigrade is writing to " + path + ". Wait for it to end.");
    }
    return new Output(results, lock);
  }

  private static boolean heldByAnother(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks, which is no reason not to grade there.
      return false;
    }
  }

  Results results() {
    return results;
  }

  Journal journal() {
    return journal;
  }

  /** Marks the folder as unfinished, and removes what we wrote for anybody but these students. */
  void begin(Set<String> students) throws IOException {
    Files.deleteIfExists(results.manifestFile());
    Files.deleteIfExists(results.keptGradebook());
    for (Row row : journal.rows()) {
      if (!students.contains(row.folder())) {
        journal.strike(row.folder());
      }
    }
    if (Files.isDirectory(results.submissions())) {
      for (Path folder : list(results.submissions())) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
            && !students.contains(FileNames.nameOf(folder))) {
          remove(folder);
        }
      }
    }
  }

  private static void remove(Path folder) throws IOException {
    for (Path file : list(folder)) {
      String name = FileNames.nameOf(file);
      if (Results.FILES.stream().anyMatch(n -> name.equals(n) || name.startsWith("." + n + "."))) {
        Files.delete(file);
      }
    }
    try {
      Files.delete(folder);
    } catch (DirectoryNotEmptyException e) {
      // What the instructor has put there stays.
    }
  }

  /** Writes the class's outputs and a summary, and returns the exit status. */
  int finish(Manifest manifest, @Nullable Gradebook gradebook, PrintWriter console)
      throws IOException {
    Path path = results.path();
    List<Row> rows = journal.rows();
    List<String> remarks = new ArrayList<>(manifest.remarks());
    if (!manifest.shard().equals(Shard.WHOLE)) {
      remarks.add("This is shard " + manifest.shard() + " of the class. Join them all with merge.");
    }
    remarks.addAll(
        Exports.write(path, manifest.course(), rows.stream().map(Row::grade).toList(), gradebook));
    Dashboard.write(path, manifest.course(), rows.stream().map(Row::student).toList(), remarks);
    journal.tidy();
    AtomicFiles.write(
        results.manifestFile(), Json.pretty(manifest).getBytes(StandardCharsets.UTF_8));

    summarise(manifest.course(), rows, remarks, console);
    console.println("Dashboard: " + path.resolve("index.html"));
    console.println(
        "Grades:    " + path.resolve(gradebook == null ? "grades.csv" : "gradebook.csv"));
    return rows.stream().anyMatch(Row::faulted) ? ExitStatus.FAULT : ExitStatus.DONE;
  }

  private static void summarise(
      Course course, List<Row> rows, List<String> remarks, PrintWriter console) {
    console.printf(
        Locale.ROOT,
        "%s, with a mean of %.1f out of %d.%n",
        Progress.submissions(rows.size()),
        rows.stream().mapToInt(row -> row.grade().score()).average().orElse(0),
        course.maxScore());
    List<String> lines = new ArrayList<>(remarks);
    for (Row row : rows) {
      row.grade().attention().stream()
          .findFirst()
          .ifPresent(note -> lines.add("Look at " + row.folder() + ": " + note));
    }
    lines.stream().limit(REMARKS_SHOWN).map(ConsoleSummary::line).forEach(console::println);
    if (lines.size() > REMARKS_SHOWN) {
      console.println("The dashboard has " + (lines.size() - REMARKS_SHOWN) + " more such notes.");
    }
    long faulted = rows.stream().filter(Row::faulted).count();
    if (faulted > 0) {
      console.println(
          "The grader itself failed on "
              + Progress.submissions(faulted)
              + ". The same batch command tries again.");
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
