package optigrade.core.student;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import optigrade.core.Grader;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.Spelling;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Language;
import optigrade.core.recording.Recordings;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.result.Result;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;

/**
 * A student's folder, and what it is graded against.
 *
 * @param exercises those to grade
 */
record Workspace(Path folder, Recordings recordings, List<Exercise> exercises) {
  private static final Texts TEXTS = new Texts("student");

  /** Opens a folder. The ids are separated by commas, and none stands for all. */
  static Workspace open(Path folder, Path recordingsFile, String ids) {
    if (!Files.isDirectory(folder)) {
      throw new UnusableInput(TEXTS.get("folder.missing", folder));
    }
    if (!Files.isRegularFile(recordingsFile)) {
      throw new UnusableInput(TEXTS.get("recordings.missing", recordingsFile));
    }
    Recordings recordings = Recordings.read(recordingsFile);
    return new Workspace(
        folder.toAbsolutePath().normalize(), recordings, chosen(recordings.course(), ids));
  }

  /** Returns the folder that holds the running jar, which is a handout's lib. */
  static Path lib() {
    try {
      Path jar =
          Path.of(Workspace.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Objects.requireNonNull(jar.getParent());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static Path shippedRecordings() {
    return lib().resolve("recordings.zip");
  }

  private Submission sources() {
    return Sources.read(
        Objects.toString(folder.getFileName(), "submission"),
        folder,
        Language.of(recordings.course()).sources());
  }

  /** Grades the folder, and writes the report, which is prepared while grading goes on. */
  Result grade(Path reportFolder) throws IOException {
    try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
      CompletableFuture<Reports> reports = grader.prepare(exercises);
      Graded graded =
          grader.grade(sources(), Set.copyOf(exercises.stream().map(Exercise::id).toList()));
      reports.join().write(graded, reportFolder);
      return graded.result();
    }
  }

  /** Grades the folder now and at every save. */
  void watch(Path reportFolder, PrintWriter out) throws IOException {
    try (Grader grader = new Grader(recordings, Sandbox.Mode.AUTO)) {
      new Watch(grader, exercises, reportFolder, out).follow(this::sources);
    }
  }

  Path reportFolder() {
    return folder.resolve("target").resolve("optigrade");
  }

  private static List<Exercise> chosen(Course course, String ids) {
    List<String> known = course.exercises().stream().map(Exercise::id).toList();
    List<String> given =
        Pattern.compile("[,\\s]+").splitAsStream(ids).filter(id -> !id.isEmpty()).toList();
    for (String id : given) {
      if (!known.contains(id)) {
        throw new UnusableInput(TEXTS.get("exercise.unknown", id, Spelling.advice(id, known)));
      }
    }
    return course.exercises().stream()
        .filter(e -> given.isEmpty() || given.contains(e.id()))
        .toList();
  }
}
