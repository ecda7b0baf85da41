package optigrade.core.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import optigrade.core.check.Findings;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Exercise;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Listing;
import optigrade.core.result.Note;
import optigrade.core.result.SourceError;
import optigrade.core.run.Subject;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;

/** One submission's code, and the way back from it to the student's sources. */
public interface Loaded {
  /** Returns the code to call. Whoever loaded it closes it. */
  Subject subject();

  /** Returns where an exercise's source is, or is expected. */
  String path(Exercise exercise);

  /** Returns where the source is that an invocation runs, where an exercise may have several. */
  default String path(Exercise exercise, Invocation invocation) {
    return path(exercise);
  }

  /** Returns why an exercise cannot be run, if it cannot. */
  Optional<Obstacle> obstacle(Exercise exercise);

  /** Returns whether one exercise's code leads to another's, or is held up by its file. */
  boolean needs(Exercise user, Exercise used);

  /** Returns a message about a frame's line, unless the frame is in none of the sources. */
  Optional<SourceError> place(Fault.Frame frame, String message);

  /** Returns the whole text of what an invocation runs, nearest first, with no rules. */
  List<Listing> code(Exercise exercise, Invocation invocation);

  /** Returns the notes on a submission that has these results. */
  List<Note> notes(List<ExerciseResult> results);

  /**
   * Returns a diagnosis of a failed exercise that only this language can have, if there is one.
   *
   * @param checkAgain checks the exercise on the subject as it then is
   */
  Optional<Diagnosis> ownMistake(
      Exercise exercise, Findings findings, Supplier<Findings> checkAgain);
}
