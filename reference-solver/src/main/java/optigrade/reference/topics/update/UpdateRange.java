package optigrade.reference.topics.update;

import static optigrade.reference.record.Sizes.HUGE;
import static optigrade.reference.record.Sizes.TINY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import optigrade.core.recording.Case;
import optigrade.core.recording.Demand;
import optigrade.core.recording.Rule;
import optigrade.core.topics.update.Apply;
import optigrade.core.topics.update.UpdateTopic;
import optigrade.reference.record.Bounds;
import optigrade.reference.record.Digits;
import optigrade.reference.record.Inputs;
import optigrade.reference.record.Range;
import optigrade.reference.record.Sampler;
import optigrade.reference.record.Sizes;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/**
 * The range of an update. The new matrix takes one vector to another: s to y if it stands for the
 * Hessian, and y to s if for its inverse.
 */
record UpdateRange(UpdateFormula formula) implements Range {
  /** About the shortest s and y whose product may be a denominator. */
  private static final double SHORT = 4e-4;

  /** The sizes of the matrix, of the vector that it takes, and of the one that it gives. */
  private static final double[][] SIZES = {
    {1, SHORT, SHORT}, {1, HUGE, HUGE}, {TINY, 1, TINY}, {HUGE, 1, HUGE}, {TINY, HUGE, 10},
    {HUGE, TINY, 10}, {1, 1, TINY}, {1, 1, HUGE}, {HUGE, HUGE, HUGE}, {HUGE, TINY, HUGE},
    {TINY, HUGE, TINY}
  };

  /** Code that works through an inverse still has four digits left. */
  private static final double WORST_CONDITION = 1e11;

  /** A hundred times the largest threshold that is allowed. */
  private static final double LEAST_COSINE = 1e-6;

  @Override
  public void choose(Inputs inputs) {
    List<String> names = formula.isDirect() ? List.of("B", "s", "y") : List.of("H", "y", "s");
    for (double[] size : SIZES) {
      inputs.inRange(
          Sizes.origin(names, size),
          sampler -> scaled(step(sampler, 2), size[0], size[1], size[2]));
    }
    inputs.inRange(
        Sizes.origin(names, TINY, 100, TINY), sampler -> scaled(step(sampler, 1), TINY, 100, TINY));
    inputs.inRange(
        "Variables in very different units", sampler -> inUnits(step(sampler, 3), 1e3, 1, 0.01));
    if (formula.isRankOne()) {
      // |vᵀy| is 0.75 and then 1.5 times its threshold, exactly.
      for (double cosine : new double[] {0x1p-27, 0x1p-26}) {
        for (double[] size :
            new double[][] {{0x1p19, 0x1p19}, {0x1p-15, 0x1p19}, {0x1p19, 0x1p-15}}) {
          nearTheSkip(inputs, cosine, size[0], size[1]);
        }
      }
    } else {
      inputs.inRange(
          Sizes.origin(names, 1, HUGE, HUGE), sampler -> scaled(step(sampler, 2), 1, HUGE, -HUGE));
    }
    if (formula == UpdateFormula.DAMPED_BFGS) {
      inputs.inRange(
          Sizes.origin(names, 1, 1e-3, 1e-3), sampler -> scaled(step(sampler, 2), 1, 1e-3, -1e-3));
      inputs.inRange(
          Sizes.origin(Sizes.MOST_VARIABLES),
          sampler -> scaled(step(sampler, Sizes.MOST_VARIABLES), 1, 1, -1));
    }
    for (int n : new int[] {Sizes.MANY_VARIABLES, Sizes.MOST_VARIABLES}) {
      inputs.inRange(Sizes.origin(n), sampler -> step(sampler, n));
    }
  }

  /** With y on the first axis and H diagonal, v = s − Hy is (cosine, 1) times its length. */
  private void nearTheSkip(Inputs inputs, double cosine, double v, double y) {
    double h = Math.min(1, v / y * 0x1p18);
    inputs.add(
        Rule.RANGE,
        Sizes.origin(
            List.of("v", formula.isDirect() ? "s" : "y"),
            Digits.rounded(v, 1),
            Digits.rounded(y, 1)),
        formula.dual(
            new Apply(
                new Matrix(2, 2, h, 0, 0, 1),
                Matrix.column(h * y + cosine * v, v),
                Matrix.column(y, 0))),
        cosine > 1e-8 ? UpdateTopic.CHANGED : Demand.EQUAL);
  }

  /** Returns a step along which the curvature is positive in every variable. */
  private Apply step(Sampler sampler, int n) {
    SimpleMatrix matrix = new SimpleMatrix(n, n);
    SimpleMatrix from = sampler.sizeable(n).simple();
    SimpleMatrix to = from.copy();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        matrix.set(i, j, sampler.between(-1.0 / n, 1.0 / n));
        matrix.set(j, i, matrix.get(i, j));
      }
      matrix.set(i, i, sampler.between(0.8, 1.2));
      to.set(i, from.get(i) * sampler.between(1.5, 3));
    }
    return call(matrix, from, to);
  }

  private Apply scaled(Apply call, double matrix, double from, double to) {
    return call(call.matrix().simple().scale(matrix), from(call).scale(from), to(call).scale(to));
  }

  private Apply inUnits(Apply call, double... units) {
    SimpleMatrix unit = SimpleMatrix.diag(units);
    return call(
        unit.mult(call.matrix().simple()).mult(unit), unit.solve(from(call)), unit.mult(to(call)));
  }

  private Apply call(SimpleMatrix matrix, SimpleMatrix from, SimpleMatrix to) {
    return new Apply(
        Digits.rounded(matrix, 7),
        Digits.rounded(formula.isDirect() ? from : to, 7),
        Digits.rounded(formula.isDirect() ? to : from, 7));
  }

  private SimpleMatrix from(Apply call) {
    return (formula.isDirect() ? call.s() : call.y()).simple();
  }

  private SimpleMatrix to(Apply call) {
    return (formula.isDirect() ? call.y() : call.s()).simple();
  }

  @Override
  public double denominator(Call call) {
    return Arrays.stream(denominators((Apply) call)).map(Math::abs).min().orElseThrow();
  }

  @Override
  public boolean isOrdinary(Case input) {
    return !(input.call() instanceof Apply call)
        || (Sizes.ordinary(call.s(), call.y())
            && Sizes.ordinary(call.matrix().largest())
            && input.right().get(0) instanceof Value.Numbers next
            // An update that is skipped divides by nothing.
            && (next.matrix().equals(call.matrix())
                || Arrays.stream(denominators(call))
                    .allMatch(d -> d == 0 || Math.abs(d) >= Sizes.LEAST_ORDINARY))
            && Sizes.ordinary(next.matrix().largest()));
  }

  @Override
  public boolean isFair(Call call, Answer right) {
    Apply apply = (Apply) call;
    SimpleMatrix from = from(apply);
    SimpleMatrix other =
        formula.isRankOne() ? to(apply).minus(apply.matrix().simple().mult(from)) : to(apply);
    return Arrays.stream(denominators(apply)).allMatch(d -> Math.abs(d) >= Sizes.LEAST_DENOMINATOR)
        && Math.abs(from.dot(other)) >= LEAST_COSINE * from.normF() * other.normF()
        && Math.abs(apply.matrix().simple().determinant()) >= Sizes.LEAST_DETERMINANT
        && right instanceof Value.Numbers next
        && next.matrix().simple().conditionP2() <= WORST_CONDITION;
  }

  @Override
  public boolean isSafe(Call call, Answer right) {
    Apply c = (Apply) call;
    return Stream.of(c.matrix(), c.s(), c.y()).allMatch(Bounds::isSizeable)
        && right instanceof Value.Numbers next
        && Math.max(c.matrix().largest(), next.matrix().largest())
            <= Bounds.CANCELLATION * Math.min(c.matrix().largest(), next.matrix().largest());
  }

  @Override
  public Call any(Sampler sampler, int n) {
    return scaled(
        step(sampler, n),
        sampler.anySize(),
        sampler.anySize(),
        sampler.oneOf(1, 1, 1, -1) * sampler.anySize());
  }

  private double[] denominators(Apply call) {
    double sy = call.s().simple().dot(formula.y(call));
    double quadratic = from(call).dot(call.matrix().simple().mult(from(call)));
    return formula.isRankOne() ? new double[] {sy - quadratic} : new double[] {sy, quadratic};
  }
}
