package optigrade.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import optigrade.core.check.Findings;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Exercise;
import optigrade.core.course.Fingerprint;
import optigrade.core.language.Loaded;
import optigrade.core.recording.Recordings;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;
import optigrade.core.result.RuleResult;
import optigrade.core.text.Texts;

/** Turns what became of each exercise into one result. */
public final class Results {
  private static final Texts TEXTS = new Texts("grader");
  private static final int MAX_REASON = 300;

  private Results() {}

  /** Returns the outcome for a submission that a fault of ours kept from being graded at all. */
  public static Graded ungraded(Recordings recordings, String sandbox, String name, String reason) {
    List<ExerciseResult> results =
        recordings.course().exercises().stream().map(e -> graderError(e, "", reason)).toList();
    return new Graded(
        recordings.course(),
        result(recordings, sandbox, name, List.of(), results),
        Lab.notRun(recordings));
  }

  static Result result(
      Recordings recordings,
      String sandbox,
      String name,
      List<Note> notes,
      List<ExerciseResult> results) {
    List<Note> all = new ArrayList<>(notes);
    List<String> faulted =
        results.stream()
            .filter(result -> result.status() == Outcome.GRADER_ERROR)
            .map(ExerciseResult::id)
            .toList();
    if (!faulted.isEmpty()) {
      all.add(new Note(TEXTS.get("note.error", String.join(", ", faulted)), true));
    }
    return new Result(
        Result.FORMAT_VERSION,
        name,
        results.stream().mapToInt(ExerciseResult::score).sum(),
        results.stream().mapToInt(ExerciseResult::maxScore).sum(),
        Version.current(),
        recordings.course().fingerprint(),
        recordings.fingerprint(),
        sandbox,
        List.copyOf(all),
        results);
  }

  static ExerciseResult checked(Exercise exercise, Loaded loaded, Findings findings) {
    return new ExerciseResult(
        exercise.id(),
        findings.status(),
        findings.score(),
        exercise.points(),
        findings.rules().stream()
            .map(RuleResult::counterexample)
            .filter(Objects::nonNull)
            .findFirst()
            .map(first -> loaded.path(exercise, first.call().invocation()))
            .orElseGet(() -> loaded.path(exercise)),
        findings.summary(),
        findings.diagnoses(),
        findings.rules(),
        FaultLocations.of(findings.fault(), loaded),
        List.of(),
        findings.printed(),
        findings.behaviour(),
        findings.status() == Outcome.PASSED
            ? List.of()
            : Listings.of(exercise, findings.rules(), loaded));
  }

  static ExerciseResult notRun(Exercise exercise, String path, Obstacle obstacle) {
    return new ExerciseResult(
        exercise.id(),
        obstacle.status(),
        0,
        exercise.points(),
        path,
        obstacle.summary(),
        List.of(),
        List.of(),
        obstacle.errors(),
        List.of(),
        "",
        Fingerprint.of(obstacle.status().id() + obstacle.summary()),
        List.of());
  }

  static ExerciseResult graderError(Exercise exercise, String path, String reason) {
    String summary = TEXTS.get("error", reason.substring(0, Math.min(reason.length(), MAX_REASON)));
    return notRun(exercise, path, new Obstacle(Outcome.GRADER_ERROR, summary, List.of(), path));
  }

  static ExerciseResult waitingFor(List<String> fixFirst, ExerciseResult r) {
    return new ExerciseResult(
        r.id(),
        r.status(),
        r.score(),
        r.maxScore(),
        r.file(),
        r.summary(),
        r.diagnoses(),
        r.rules(),
        r.errors(),
        fixFirst,
        r.printed(),
        r.behaviour(),
        r.listings());
  }
}
