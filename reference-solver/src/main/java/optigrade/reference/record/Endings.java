package optigrade.reference.record;

import static optigrade.reference.mistakes.LoopSlip.LIMIT_BEFORE_CONVERGENCE;
import static optigrade.reference.mistakes.LoopSlip.NO_SMALL_STEP_TEST;
import static optigrade.reference.mistakes.LoopSlip.ONE_ITERATION_TOO_FEW;
import static optigrade.reference.mistakes.LoopSlip.ONE_ITERATION_TOO_MANY;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_ABSOLUTE;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_BY_NEW_POINT;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_NOT_RECORDED;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_STRICT;
import static optigrade.reference.mistakes.LoopSlip.SMALL_STEP_WITHOUT_ALPHA;
import static optigrade.reference.mistakes.LoopSlip.SQUARED_NORM;
import static optigrade.reference.mistakes.LoopSlip.START_NOT_TESTED;
import static optigrade.reference.mistakes.LoopSlip.STRICT_TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.cases.Case;
import optigrade.reference.mistakes.LoopSlip;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** How the three loops end: the rules, inputs and mistakes that they share. */
final class Endings {
  /** A run that can be asked for with any stop. */
  interface Run {
    Call until(Stop stop);
  }

  /** A run, and the norm that its loop holds against the tolerance. */
  record Measured(Run run, ToDoubleFunction<Matrix> norm) {}

  /** A tolerance that no run reaches. */
  static final double NEVER = 1e-14;

  private static final int ITERATIONS = 5;

  /** A boundary is approached to within this share, from both sides. */
  private static final double MARGIN = 0.002;

  private Endings() {}

  /** Adds the shared guards. Two guards are combined only in a loop that is otherwise right. */
  static List<Mistaken> mistakes(Catalogue<LoopSlip> catalogue, List<LoopSlip> ownTests) {
    List<LoopSlip> stopping = new ArrayList<>(ownTests);
    stopping.addAll(
        List.of(
            ONE_ITERATION_TOO_MANY,
            ONE_ITERATION_TOO_FEW,
            LIMIT_BEFORE_CONVERGENCE,
            SQUARED_NORM,
            STRICT_TOLERANCE,
            START_NOT_TESTED));
    catalogue
        .guard("stopping", stopping)
        .guard(
            "small-step",
            List.of(
                NO_SMALL_STEP_TEST,
                SMALL_STEP_ABSOLUTE,
                SMALL_STEP_BY_NEW_POINT,
                SMALL_STEP_WITHOUT_ALPHA,
                SMALL_STEP_NOT_RECORDED,
                SMALL_STEP_STRICT));
    return Stream.concat(
            catalogue.combine(2, 1).stream(),
            catalogue.combine(0, 2).stream().filter(pair -> pair.slips().size() == 2))
        .toList();
  }

  /** Only the stopping rule looks at how a run ends once it is out of iterations or converged. */
  static Case.Demand demand(String rule, Answer right) {
    boolean ranOut =
        right instanceof Answer.Points trace
            && (trace.status() == Status.ITERATION_LIMIT || trace.status() == Status.CONVERGED);
    return ranOut && !rule.equals("stopping") ? Case.Demand.SAME_START : Case.Demand.EQUAL;
  }

  /** Returns a stop under which this many steps are compared. */
  static Stop after(int steps) {
    return new Stop(NEVER, 0, steps + 1);
  }

  /**
   * Adds the inputs of the stopping and small-step rules.
   *
   * @param exact a run from 3 whose norm there is 6 and whose first step is exactly 1.5 long
   */
  static void choose(Draft draft, Run exact, Supplier<Measured> random) {
    draft.add("stopping", exact.until(new Stop(NEVER, 0, 1)));
    draft.add("stopping", exact.until(new Stop(NEVER, 0, 0)));
    draft.add("stopping", exact.until(new Stop(8, 0, 3)));
    draft.add("stopping", exact.until(new Stop(8, 0, 0)));
    draft.add("stopping", exact.until(new Stop(6, 0, 3)));
    draft.add("stopping", exact.until(new Stop(5, 0, 1)));
    draft.drawSome("stopping", 10, () -> nearTheTolerance(draft, random.get()));
    draft.add("small-step", exact.until(new Stop(NEVER, 64, 3)));
    draft.add("small-step", exact.until(new Stop(NEVER, 1, 3)));
    draft.add("small-step", exact.until(new Stop(NEVER, 0.5, 3)));
    // The step is small, and the next point is both converged and the last allowed.
    draft.add("small-step", exact.until(new Stop(5, 1, 1)));
    draft.drawSome("small-step", 10, () -> nearTheStepTolerance(draft, random.get()));
  }

  static List<Matrix> points(Draft draft, Run run) {
    return draft.answer(run.until(after(ITERATIONS))) instanceof Answer.Points trace
        ? trace.points()
        : List.of();
  }

  private static Optional<Call> nearTheTolerance(Draft draft, Measured measured) {
    List<Matrix> points = points(draft, measured.run());
    int k = draft.dice.whole(1, 3);
    if (points.size() <= k + 1 || measured.norm().applyAsDouble(points.get(k)) < 1e-4) {
      return Optional.empty();
    }
    double tolerance =
        Dice.rounded(
            measured.norm().applyAsDouble(points.get(k)) * (1 + MARGIN * draft.dice.sign()), 4);
    return Optional.of(measured.run().until(new Stop(tolerance, 0, k + draft.dice.whole(0, 2))));
  }

  private static Optional<Call> nearTheStepTolerance(Draft draft, Measured measured) {
    List<Matrix> points = points(draft, measured.run());
    int k = draft.dice.whole(0, 2);
    if (points.size() <= k + 2 || measured.norm().applyAsDouble(points.get(k + 1)) < 1e-4) {
      return Optional.empty();
    }
    SimpleMatrix x = points.get(k).simple();
    double share = points.get(k + 1).simple().minus(x).normF() / x.normF();
    return Optional.of(
            measured
                .run()
                .until(
                    new Stop(
                        NEVER, Dice.rounded(share * (1 + MARGIN * draft.dice.sign()), 4), k + 3)))
        .filter(call -> Double.isFinite(share));
  }
}
