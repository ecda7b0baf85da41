package optigrade.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.UnusableInput;
import optigrade.core.course.Wording;
import optigrade.core.language.Language;
import optigrade.core.language.Loaded;
import optigrade.core.language.Loader;
import optigrade.core.recording.Recordings;
import optigrade.core.report.Reports;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.LabRun;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.run.Sandbox;
import optigrade.core.run.Subject;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;

/**
 * Grades one submission after another against the same recordings, and stays warm between them.
 * Only one thread may use it at a time.
 */
public final class Grader implements AutoCloseable {
  private static final Texts TEXTS = new Texts("grader");

  private final Recordings recordings;
  private final Sandbox sandbox;
  private final Language language;
  private final Loader loader;
  private final Checker checker;

  /**
   * Prepares to grade.
   *
   * @throws UnusableInput if the sandbox is required and does not work, or the course's language
   *     cannot be run
   */
  public Grader(Recordings recordings, Sandbox.Mode mode) {
    this(recordings, open(mode, recordings.course()));
  }

  /** Prepares to grade in this sandbox, which is closed with the grader. */
  public Grader(Recordings recordings, Sandbox sandbox) {
    this.recordings = recordings;
    this.sandbox = sandbox;
    this.checker = new Checker(recordings);
    this.language = Language.of(recordings.course());
    try {
      try {
        this.loader = language.open(recordings, sandbox);
      } catch (UnusableInput e) {
        sandbox.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Sandbox open(Sandbox.Mode mode, Course course) {
    try {
      return Sandbox.open(mode, course.limits());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a fault of ours left a result incomplete, which makes the exit status 1. */
  public static boolean faulted(Result result) {
    return result.exercises().stream().anyMatch(e -> e.status() == Outcome.GRADER_ERROR);
  }

  public Course course() {
    return recordings.course();
  }

  /** Returns what the portable sandbox does not stop, if it is the one in use. */
  public Optional<String> caveat() {
    return language.caveat(sandbox);
  }

  /** Returns whether a submission has left this JVM unfit for a long run. */
  public boolean needsRestart() {
    return loader.needsRestart();
  }

  /**
   * Prepares these exercises' inputs and then the reports, on another thread. That shortens a run
   * of one submission. A fault is passed over here, such as a heap that a source has made the
   * compiler fill, and shows in the grading if it lasts.
   */
  public CompletableFuture<Reports> prepare(List<Exercise> exercises) {
    return CompletableFuture.runAsync(() -> exercises.forEach(checker::prepare))
        .thenApply(unused -> Reports.readyFor(recordings))
        .exceptionally(e -> new Reports());
  }

  /** Starts what the next submission will run in, so that a save need not wait for it. */
  public void standBy() {
    loader.standBy();
  }

  /** Grades every exercise of the course. A fault of ours becomes a status, not an exception. */
  public Graded grade(Submission submission) {
    return grade(submission, recordings.course().exercises(), Map.of());
  }

  /**
   * Grades these exercises only. The result has no others, and its maximum is theirs.
   *
   * @throws UnusableInput if the course has no such exercise
   */
  public Graded grade(Submission submission, Set<String> exerciseIds) {
    return grade(submission, exerciseIds, Map.of());
  }

  /** Grades these exercises, and takes the given results, by id, in place of checking again. */
  public Graded grade(
      Submission submission, Set<String> exerciseIds, Map<String, ExerciseResult> unchanged) {
    List<Exercise> all = recordings.course().exercises();
    List<String> known = all.stream().map(Exercise::id).toList();
    for (String id : exerciseIds.isEmpty() ? Set.of("") : new TreeSet<>(exerciseIds)) {
      if (!known.contains(id)) {
        throw new UnusableInput(TEXTS.get("unknown-exercise", id, String.join(", ", known)));
      }
    }
    return grade(
        submission, all.stream().filter(e -> exerciseIds.contains(e.id())).toList(), unchanged);
  }

  private Graded grade(
      Submission submission, List<Exercise> exercises, Map<String, ExerciseResult> unchanged) {
    List<Note> notes = new ArrayList<>(submission.notes());
    List<ExerciseResult> results;
    List<LabRun> runs = Lab.notRun(recordings);
    try {
      Loaded loaded = loader.load(submission);
      try (Subject subject = loaded.subject()) {
        results = exercises.stream().map(new SubmissionRun(loaded, unchanged)::result).toList();
        notes.addAll(loaded.notes(results));
        OtherLanguage.note(recordings.course(), submission, results).ifPresent(notes::add);
        try {
          runs = Lab.run(recordings, results, subject);
        } catch (RuntimeException e) {
          notes.add(new Note(TEXTS.get("note.lab", e), true));
        }
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      results = exercises.stream().map(x -> Results.graderError(x, "", e.toString())).toList();
    }
    return new Graded(
        recordings.course(),
        Results.result(
            recordings, language.sandboxName(sandbox), submission.name(), notes, results),
        runs);
  }

  @Override
  public void close() {
    try (sandbox) {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One submission's exercises, each checked once, when it is first asked about. */
  private final class SubmissionRun {
    private final Loaded loaded;
    private final Map<String, ExerciseResult> checked;

    SubmissionRun(Loaded loaded, Map<String, ExerciseResult> unchanged) {
      this.loaded = loaded;
      this.checked = new HashMap<>(unchanged);
      // A compile error in any file may block an unchanged exercise, so its old result is dropped.
      recordings.course().exercises().stream()
          .filter(exercise -> loaded.obstacle(exercise).isPresent())
          .forEach(exercise -> checked.remove(exercise.id()));
    }

    ExerciseResult result(Exercise exercise) {
      ExerciseResult own = once(exercise);
      if (own.status() == Outcome.PASSED) {
        return own;
      }
      List<String> fixFirst =
          recordings.course().exercises().stream()
              .filter(other -> loaded.needs(exercise, other) && !loaded.needs(other, exercise))
              .filter(other -> once(other).status() != Outcome.PASSED)
              .map(Exercise::id)
              .toList();
      return Results.waitingFor(fixFirst, own);
    }

    private ExerciseResult once(Exercise exercise) {
      return checked.computeIfAbsent(exercise.id(), id -> check(exercise));
    }

    private ExerciseResult check(Exercise exercise) {
      Optional<Obstacle> obstacle = loaded.obstacle(exercise);
      if (obstacle.isPresent()) {
        return Results.notRun(exercise, loaded.path(exercise), obstacle.get());
      }
      try {
        Supplier<Findings> check = () -> checker.check(exercise, loaded.subject());
        Findings findings = check.get().in(Wording.of(recordings.course()), exercise);
        Optional<Diagnosis> own =
            recordings.course().hints() == Course.Hints.FULL
                ? loaded.ownMistake(exercise, findings, check)
                : Optional.empty();
        return Results.checked(exercise, loaded, own.map(findings::explainedBy).orElse(findings));
      } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
        // Replies may still be on their way, and must not be taken for the next exercise's.
        loaded.subject().close();
        return Results.graderError(exercise, loaded.path(exercise), e.toString());
      }
    }
  }
}
