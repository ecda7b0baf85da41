package optigrade.reference.topics.loop;

import java.util.List;
import optigrade.api.Formula;
import optigrade.api.MadeUpParts;
import optigrade.api.Update.Form;
import optigrade.core.course.Exercise;
import optigrade.core.topics.loop.LoopTopic;
import optigrade.core.topics.loop.QuasiNewton;
import optigrade.reference.record.Inputs;
import optigrade.reference.record.LoopPlan;
import optigrade.reference.record.Range;
import optigrade.reference.record.Sizes;
import optigrade.reference.record.StepTest;
import optigrade.reference.record.Stops;
import optigrade.runner.protocol.Matrix;

/** How the quasi-Newton loop is graded. */
record QuasiNewtonPlan(Exercise exercise) implements LoopPlan {
  private static final List<MinimizerInputs.Loop> LOOPS =
      List.of(with(Form.INVERSE), with(Form.HESSIAN));

  @Override
  public List<Object> parameters() {
    return List.of(LoopTopic.scales(exercise), StepTest.of(exercise));
  }

  @Override
  public Range range() {
    return new MinimizerRange(LOOPS, 3, 0, LoopTopic.scales(exercise));
  }

  @Override
  public void choose(Inputs inputs) {
    MadeUpParts parts = MinimizerInputs.parts(0.125, MadeUpParts.Lean.DOWNHILL);
    MinimizerInputs.choose(inputs, LOOPS);
    inputs.add(
        MinimizerInputs.CORE,
        with(Form.HESSIAN).call(MinimizerInputs.ROUND, Matrix.column(2, 1), parts, Stops.after(4)));
    // The function is concave here, so sᵀy < 0. What to do about that is the update's business.
    inputs.add(
        MinimizerInputs.CORE,
        with(Form.INVERSE)
            .call(
                Formula.of("cos(x1) + cos(x2)"), Matrix.column(0.5, 0.25), parts, Stops.after(3)));
    // The gradient is just off the first axis, so the second direction leads downhill with a cosine
    // of about 1e-9. No terms of gᵀd cancel, so its sign is sure. A test of the angle would reset
    // M.
    inputs.add(
        "uphill",
        with(Form.INVERSE)
            .call(
                MinimizerInputs.ROUND,
                Matrix.column(2, 1e-9),
                MinimizerInputs.parts(0.125, MadeUpParts.Lean.LEVEL),
                Stops.after(2)));
    if (LoopTopic.scales(exercise)) {
      scaling(inputs, parts);
    }
  }

  /** Adds first steps that are not scaled, and a γ that is very large or very small. */
  private static void scaling(Inputs inputs, MadeUpParts parts) {
    for (MinimizerInputs.Loop loop : LOOPS) {
      // sᵀy is negative at first, and positive from the second step on.
      inputs.add(
          MinimizerInputs.CORE,
          loop.call(
              Formula.of("cos(x1) + cos(x2)"), Matrix.column(1.5, 1.45), parts, Stops.after(4)));
      // The first s and y lie on different axes, so sᵀy is exactly 0.
      inputs.add(
          MinimizerInputs.CORE,
          loop.call(Formula.of("x1*x2"), Matrix.column(1, 0), parts, Stops.after(3)));
      for (double gradient : new double[] {Sizes.TINY, 1e4}) {
        inputs.inRange(
            Sizes.origin(List.of("γ"), 1 / gradient),
            sampler ->
                loop.call(
                    Sizes.scaled(MinimizerInputs.ROUND, 1, gradient),
                    sampler.sizeable(2),
                    MinimizerRange.parts(0.125 / gradient, MadeUpParts.Lean.DOWNHILL),
                    Stops.after(2)));
      }
    }
  }

  private static MinimizerInputs.Loop with(Form form) {
    return (f, x0, parts, stop) -> new QuasiNewton(f, x0, form, parts, stop);
  }
}
