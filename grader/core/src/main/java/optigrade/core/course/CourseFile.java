package optigrade.core.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a course from TOML. Whatever a file leaves out keeps its built-in value. */
public final class CourseFile {
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 256 * 1024;
  private static final int MAX_PROBLEMS = 60;
  private static final String BUILT_IN_NAME = "course.toml";
  private static final CourseEntry BUILT_IN =
      CourseEntry.of(BUILT_IN_NAME, builtInText(), null, warning -> {});

  private CourseFile() {}

  public static Course builtIn() {
    return course(CourseEntry.of(BUILT_IN_NAME, "", BUILT_IN, warning -> {}));
  }

  /** Returns the built-in course's file, which is also the one to start from. */
  static String builtInText() {
    return resource("/optigrade/cases/" + BUILT_IN_NAME);
  }

  static String resource(String name) {
    try (InputStream in = CourseFile.class.getResourceAsStream(name)) {
      return SavedText.decode(Objects.requireNonNull(in, name).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an instructor's file, and ignores its warnings. */
  public static Course read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads an instructor's file.
   *
   * @param warnings told of each value that can be used, but is probably not what was meant
   * @throws UnusableInput with the file, the line and the cause
   */
  public static Course read(Path file, Consumer<String> warnings) {
    if (Files.isDirectory(file)) {
      throw new UnusableInput(file + ": this is a folder, not a course file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new UnusableInput(
            file + ": a course file may have at most " + MAX_BYTES / 1024 + " KB.");
      }
      return read(file.toString(), SavedText.decode(bytes), warnings);
    } catch (NoSuchFileException e) {
      throw new UnusableInput(
          file + ": there is no such file. \"optigrade course FILE\" writes one to start from.", e);
    } catch (IOException e) {
      throw new UnusableInput(file + ": the file cannot be read (" + e + ").", e);
    }
  }

  static Course read(String name, String text, Consumer<String> warnings) {
    CourseEntry file = CourseEntry.of(name, text, BUILT_IN, warnings);
    requireFormat(file.get("format"));
    return course(file);
  }

  private static Course course(CourseEntry file) {
    file.only(
        "format",
        "title",
        "language",
        "hints",
        "built-in-problems",
        "exercises",
        "limits",
        "lab",
        "problems");
    Course.Language language = file.get("language").choice(Course.Language.class);
    List<Exercise> exercises = exercises(file.get("exercises"), language);
    Course course =
        new Course(
            file.get("title").text(),
            exercises,
            problems(file, exercises),
            LabSettings.read(file.get("lab"), exercises),
            limits(file.get("limits")),
            file.get("hints").choice(Course.Hints.class),
            language);
    for (CourseProblem problem : course.problems()) {
      CourseEntry section = file.get("problems").get(problem.id());
      if (section.isWritten()
          && course.exercises().stream()
              .noneMatch(e -> e.role().problems().contains(problem.kind()))) {
        section.warn("no exercise of this course uses a problem of this kind.");
      }
    }
    return course;
  }

  private static void requireFormat(CourseEntry format) {
    if (!format.isWritten()) {
      throw format.refuse("a course file starts with the line: format = " + FORMAT);
    }
    if (format.number() > FORMAT) {
      throw format.refuse(
          "this file needs a newer optigrade. This one reads format " + FORMAT + ".");
    }
    format.whole(1, FORMAT);
  }

  private static List<Exercise> exercises(CourseEntry section, Course.Language language) {
    if (section.keys().isEmpty()) {
      throw section.refuse("a course needs at least one exercise, such as: ID = 10");
    }
    List<Exercise> exercises =
        section.keys().stream()
            .map(id -> ExerciseSection.read(id, section.get(id), language))
            .toList();
    OwnSection.requireCompatible(exercises, section);
    return exercises;
  }

  private static List<CourseProblem> problems(CourseEntry file, List<Exercise> exercises) {
    CourseEntry section = file.get("problems");
    CourseEntry addToBuiltIn = file.get("built-in-problems");
    Map<String, CourseEntry> brought = Catalogue.problems(exercises);
    Set<String> ids = new LinkedHashSet<>();
    if (addToBuiltIn.isPresent() ? addToBuiltIn.flag() : !section.isWritten()) {
      ids.addAll(section.asBuiltIn().keys());
      ids.addAll(brought.keySet());
    }
    if (section.isWritten()) {
      ids.addAll(section.keys());
    }
    if (ids.isEmpty() || ids.size() > MAX_PROBLEMS) {
      throw section.refuse(
          "a course has 1 to " + MAX_PROBLEMS + " problems, not " + ids.size() + ".");
    }
    List<Exercise> known =
        Stream.concat(Catalogue.exercises().stream(), exercises.stream()).toList();
    List<CourseProblem> problems = new ArrayList<>();
    for (String id : ids) {
      CourseEntry fallback = brought.get(id);
      problems.add(
          ProblemSection.read(
              id, fallback == null ? section.get(id) : section.get(id).over(fallback), known));
    }
    return List.copyOf(problems);
  }

  /** The lower bounds keep a course from failing right code. */
  private static Course.Limits limits(CourseEntry limits) {
    limits.only(
        "evaluations", "cpu-seconds", "wall-seconds", "memory-megabytes", "output-characters");
    double cpu = limits.get("cpu-seconds").number(1, 600);
    CourseEntry wall = limits.get("wall-seconds");
    return new Course.Limits(
        limits.get("evaluations").whole(2000, 10_000_000),
        cpu,
        wall.isWritten() ? wall.number(cpu, 3600) : Math.max(wall.number(), 2 * cpu),
        limits.get("memory-megabytes").whole(32, 8192),
        limits.get("output-characters").whole(0, 10_000));
  }
}
