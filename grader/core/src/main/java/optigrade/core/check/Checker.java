package optigrade.core.check;

import java.lang.reflect.Method;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rubric;
import optigrade.core.result.RuleResult.State;
import optigrade.core.run.Subject;

/** Grades one exercise at a time against the recordings. One checker serves a whole class. */
public final class Checker {
  private final Recordings recordings;
  private final Function<String, Clues> clues;

  /** Seeds jqwik. It is the course's, so a secret seed gives the properties the public inputs. */
  private final long seed;

  private final Map<String, PropertyChecks> properties = new ConcurrentHashMap<>();

  public Checker(Recordings recordings) {
    this(recordings, recordings::clues);
  }

  /** Diagnoses with other clues than the recordings', which are looked up by exercise id. */
  public Checker(Recordings recordings, Function<String, Clues> clues) {
    this.recordings = recordings;
    this.clues = clues;
    this.seed = seed(recordings.course());
  }

  /**
   * Returns whether code earns every rule of a rubric that is not recorded yet.
   *
   * @param shift 0 gives the properties the inputs that the course's students will get
   */
  public static boolean passes(
      Course course, Exercise exercise, Rubric rubric, Subject subject, int shift) {
    subject.forget();
    ExerciseRun run = new ExerciseRun(exercise, rubric, subject, 0);
    run.askRecorded();
    new PropertyChecks(exercise, rubric, seed(course) + shift).check(run);
    return RuleTests.launch(run).values().stream().allMatch(State.PASSED::equals);
  }

  /** Returns the names of all properties of an exercise's topic, whether or not a rule has them. */
  public static List<String> properties(Exercise exercise) {
    return PropertyChecks.of(exercise).map(Method::getName).toList();
  }

  private static long seed(Course course) {
    return HexFormat.fromHexDigitsToLong(course.fingerprint());
  }

  /**
   * Tries an exercise, scores it and diagnoses it.
   *
   * @throws IllegalStateException on a fault of the grader's own
   */
  public Findings check(Exercise exercise, Subject subject) {
    Course course = recordings.course();
    subject.forget();
    ExerciseRun run =
        new ExerciseRun(exercise, rubric(exercise), subject, course.limits().outputCharacters());
    run.askRecorded();
    propertyChecks(exercise).check(run);
    Map<String, State> states = RuleTests.launch(run);
    return new Scoring(run, states, course, () -> clues.apply(exercise.id())).findings();
  }

  /** Reads an exercise's inputs and generates its properties'. Any thread may call it. */
  public void prepare(Exercise exercise) {
    propertyChecks(exercise).tries();
  }

  private PropertyChecks propertyChecks(Exercise exercise) {
    return properties.computeIfAbsent(
        exercise.id(), id -> new PropertyChecks(exercise, rubric(exercise), seed));
  }

  private Rubric rubric(Exercise exercise) {
    Rubric rubric = recordings.rubric(exercise.id());
    return recordings.course().language() == Course.Language.JAVA
        ? rubric
        : rubric.withoutConstants();
  }
}
