package optigrade.cli.gradebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import optigrade.cli.intake.Identity;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.Result;

/**
 * As much of one student's result as the exports need.
 *
 * @param points by exercise id
 * @param attention what the instructor should look at
 * @param doubtful whether the score may not be the student's doing, so that no gradebook gets it
 */
public record Grade(
    Identity who,
    int score,
    int maxScore,
    Map<String, Integer> points,
    List<String> attention,
    boolean doubtful) {

  public static Grade of(Identity who, Result result) {
    Map<String, Integer> points = new LinkedHashMap<>();
    List<String> attention = new ArrayList<>();
    result.notes().stream().filter(Note::attention).map(Note::text).forEach(attention::add);
    boolean doubtful = result.score() == 0 && !attention.isEmpty();
    for (ExerciseResult exercise : result.exercises()) {
      points.put(exercise.id(), exercise.score());
      if (exercise.status() == Outcome.GRADER_ERROR) {
        attention.add("The grader failed on " + exercise.id() + ".");
        doubtful = true;
      }
    }
    return new Grade(who, result.score(), result.maxScore(), points, attention, doubtful);
  }
}
