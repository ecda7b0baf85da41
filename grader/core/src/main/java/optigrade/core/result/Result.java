package optigrade.core.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What {@code result.json} holds.
 *
 * @param courseFingerprint changes with anything in the course
 * @param inputsFingerprint changes with the course or the seed, and does not hold the seed
 * @param sandbox {@code bubblewrap}, {@code portable}, or {@code none} under a debugger
 */
public record Result(
    int formatVersion,
    String submission,
    int score,
    int maxScore,
    String graderVersion,
    String courseFingerprint,
    String inputsFingerprint,
    String sandbox,
    List<Note> notes,
    List<ExerciseResult> exercises) {
  public static final int FORMAT_VERSION = 1;

  /** Returns the exercise to fix next: the first that lost points and waits for no other. */
  public Optional<ExerciseResult> fixNext() {
    return exercises.stream()
        .filter(exercise -> exercise.status() != Outcome.PASSED)
        .min(
            Comparator.comparing((ExerciseResult exercise) -> !exercise.fixFirst().isEmpty())
                .thenComparing(exercise -> exercise.status() == Outcome.NOT_ATTEMPTED));
  }
}
