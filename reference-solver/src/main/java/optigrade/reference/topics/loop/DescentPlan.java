package optigrade.reference.topics.loop;

import java.util.List;
import optigrade.api.Formula;
import optigrade.api.MadeUpParts.Lean;
import optigrade.core.course.Exercise;
import optigrade.core.topics.loop.Descend;
import optigrade.core.topics.loop.LoopTopic;
import optigrade.reference.record.Inputs;
import optigrade.reference.record.LoopPlan;
import optigrade.reference.record.Range;
import optigrade.reference.record.Sampler;
import optigrade.reference.record.Sizes;
import optigrade.reference.record.StepTest;
import optigrade.reference.record.Stops;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;

/** How the descent loop is graded. */
record DescentPlan(Exercise exercise) implements LoopPlan {
  @Override
  public List<Object> parameters() {
    return List.of(Restart.of(exercise), StepTest.of(exercise));
  }

  @Override
  public Range range() {
    return new MinimizerRange(
        List.of(Descend::new), Sizes.MOST_VARIABLES + 2, longSteps() + 1, false);
  }

  @Override
  public void choose(Inputs inputs) {
    Restart restart = Restart.of(exercise);
    if (restart.powell()) {
      PowellInputs.choose(inputs);
    }
    // Three variables, so that two directions in a row come from the part.
    inputs.add(
        MinimizerInputs.CORE,
        new Descend(
            Formula.of("x1^2 + 2*x2^2 + x3^2/2"),
            Matrix.column(2, 1, -1),
            MinimizerInputs.parts(0.125, Lean.DOWNHILL),
            Stops.after(5)));
    MinimizerInputs.choose(inputs, List.of(Descend::new));
    // Some books replace a direction that is nearly at right angles to g. This loop keeps it.
    inputs.add(
        "uphill",
        new Descend(
            MinimizerInputs.ROUND,
            Matrix.column(2, 0),
            MinimizerInputs.parts(0.125, Lean.NEARLY_LEVEL),
            Stops.after(2)));
    if (longSteps() > 0) {
      inputs.fix(MinimizerInputs.CORE, fixed -> longRun(fixed, Lean.DOWNHILL));
      inputs.fix("uphill", fixed -> longRun(fixed, Lean.MIXED));
      inputs.draw("uphill", 1, () -> longRun(inputs.sampler, Lean.MIXED));
    }
  }

  /** Returns the steps that pass two restarts, or with none, the first of any other course. */
  private int longSteps() {
    Restart restart = Restart.of(exercise);
    if (restart.isCounted()) {
      return 2 * restart.every() + 2;
    }
    return LoopTopic.RESTART.is("never", exercise) ? LoopTopic.LONGEST_PERIOD + 2 : 0;
  }

  private Call longRun(Sampler sampler, Lean lean) {
    return MinimizerRange.rising(sampler, Descend::new, 2, 1, longSteps(), lean);
  }
}
