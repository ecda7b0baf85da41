package optigrade.cli.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.api.LineSearch;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.CourseFile;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Diagnosis;
import optigrade.core.run.LocalSubject;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;

/** Examines solvers in this JVM, with no compiler or child between. */
public final class Solvers {
  public static final Recordings PUBLIC = Recordings.builtIn();

  /** The catalogue, or for a short run the part of it in -Dexercises=ID,ID. */
  public static final List<Exercise> CHOSEN =
      Catalogue.exercises().stream()
          .filter(
              exercise ->
                  List.of(System.getProperty("exercises", exercise.id()).split(","))
                      .contains(exercise.id()))
          .toList();

  /** Those of them that the default course lacks. */
  public static final List<Exercise> WIDER =
      CHOSEN.stream()
          .filter(exercise -> PUBLIC.course().exercise(exercise.id()).isEmpty())
          .toList();

  private static Recordings wider;

  private Solvers() {}

  /** Returns the course that lists these exercises, and changes nothing else. */
  public static Course course(List<Exercise> exercises) {
    return course(
        exercises.stream().map(e -> e.id() + " = " + e.points()).collect(Collectors.joining("\n")));
  }

  /** Returns the course that has these lines under {@code [exercises]}. */
  public static Course course(String exercises) {
    try {
      Path file = Files.createTempFile("course", ".toml");
      Files.writeString(file, "format = 1\n[exercises]\n" + exercises + "\n");
      Course course = CourseFile.read(file);
      Files.delete(file);
      return course;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the chosen exercises as two courses: those of the default course, and the others. */
  public static List<Course> chosenCourses() {
    List<Exercise> usual = PUBLIC.course().exercises().stream().filter(CHOSEN::contains).toList();
    return Stream.of(usual, WIDER).filter(some -> !some.isEmpty()).map(Solvers::course).toList();
  }

  /** Returns public recordings that have an exercise of the catalogue. */
  public static synchronized Recordings recordings(Exercise exercise) {
    if (PUBLIC.course().exercise(exercise.id()).isPresent()) {
      return PUBLIC;
    }
    if (wider == null) {
      wider = Recorder.record(course(WIDER), Recorder.PUBLIC_SEED);
    }
    return wider;
  }

  /** Returns a maker of a line search. */
  public static Invoker.Maker search(Function<LineSearch.Settings, LineSearch> search) {
    return (name, settings) -> search.apply((LineSearch.Settings) settings.get(0));
  }

  public static Exercise exercise(String id) {
    return Catalogue.exercise(id);
  }

  public static Findings examine(Checker checker, Exercise exercise, Invoker.Maker maker) {
    return checker.check(
        exercise, new LocalSubject(() -> maker, PUBLIC.course().limits().evaluations()));
  }

  public static Findings examine(Exercise exercise, Invoker.Maker maker) {
    return examine(new Checker(recordings(exercise)), exercise, maker);
  }

  /** Examines a solver that is made afresh whenever the grader asks for an instance. */
  public static Findings examine(String id, Supplier<Object> solver) {
    return examine(exercise(id), (name, settings) -> solver.get());
  }

  /** Returns each known mistake of an exercise by itself. */
  public static List<MistakenSolver> singles(Exercise exercise) {
    return Mistakes.of(exercise).singles();
  }

  /** Returns a maker of an exercise's reference with these forms of mistakes or alternatives. */
  public static Invoker.Maker with(String id, String... forms) {
    return Mistakes.of(exercise(id).className()).with(forms);
  }

  public static List<String> ids(Findings findings) {
    return findings.diagnoses().stream().map(Diagnosis::id).toList();
  }
}
