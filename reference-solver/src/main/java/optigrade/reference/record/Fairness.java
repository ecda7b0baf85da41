package optigrade.reference.record;

import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Value;

/** Decides whether every right program, whatever its algebra, gets an input right. */
public final class Fairness {
  /** Every number is shaken by about this much: no comparison may be nearer to its threshold. */
  public static final double SHAKE = 2e-7;

  /** How far shaking may move the answer. */
  public static final double DRIFT = 1e-4;

  /** What careful code may add to a denominator. */
  private static final double CAREFUL_GUARD = 1e-12;

  private static final int SHAKES = 4;

  private final Exercise exercise;
  private final Plan plan;
  private final RightAnswers reference;

  Fairness(Exercise exercise, Plan plan, RightAnswers reference) {
    this.exercise = exercise;
    this.plan = plan;
    this.reference = reference;
  }

  boolean isFair(Case input) {
    Answer right = input.right().get(0);
    return !(right instanceof Fault)
        && input.accepts(right)
        && (input.inRange()
            ? plan.range().isFair(input.call(), right)
            : plan.isFair(input.call(), right))
        && (!input.demand().exact() || isSteady(input));
  }

  /** Where terms cancel, 1e-12 added to a denominator shows far more in their sum than in each. */
  boolean toleratesGuardedDivision(Case input) {
    Answer right = input.right().get(0);
    double terms =
        plan.terms(input.call(), right).stream().mapToDouble(term -> term.value().largest()).sum();
    double size =
        right instanceof Value.Numbers numbers
            ? numbers.matrix().largest()
            : right instanceof Value.Scalar scalar ? Math.abs(scalar.value()) : 0;
    return terms == 0
        || terms * CAREFUL_GUARD
            <= input.tolerance() / 2 * size * plan.range().denominator(input.call());
  }

  /**
   * Runs the reference with all its numbers shaken, each time one way and then the opposite way. A
   * tie falls differently in one of the two, and an ill-conditioned answer moves far.
   */
  private boolean isSteady(Case input) {
    Call call = Call.Plain.of(input.call());
    for (int i = 0; i < 2 * SHAKES; i++) {
      Answer shaken =
          reference.shaken(exercise.className(), call, i / 2, i % 2 == 0 ? SHAKE : -SHAKE);
      if (!input.acceptsWithin(DRIFT, shaken, 0)) {
        return false;
      }
    }
    return true;
  }
}
