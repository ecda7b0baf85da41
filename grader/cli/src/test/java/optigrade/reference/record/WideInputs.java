package optigrade.reference.record;

import java.util.List;
import java.util.stream.Stream;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.reference.mistakes.Mistakes;

/**
 * Fair inputs with sizes drawn at random from the whole range, far more than the grader has. They
 * tell whether a mutant that keeps its points is wrong anywhere in the range.
 */
public final class WideInputs {
  private WideInputs() {}

  public static List<Case> of(Course course, Exercise exercise, int count) {
    Sampler sampler = new Sampler(1, exercise.id() + " wide");
    Plan plan = Plan.of(exercise);
    Inputs inputs =
        new Inputs(
            course, exercise, plan, Mistakes.of(exercise), RightAnswers.of(Recorder.REFERENCE), 1);
    return Stream.generate(
            () -> plan.range().any(sampler, (int) sampler.oneOf(1, 2, 2, 2, 3, 3, 3, 6, 11, 40)))
        .flatMap(call -> inputs.fairInRange("wide", call).stream())
        .limit(count)
        .toList();
  }
}
