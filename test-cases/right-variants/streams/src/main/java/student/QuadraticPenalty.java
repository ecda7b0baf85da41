package student;

import java.util.function.Function;
import java.util.stream.Stream;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import org.ejml.simple.SimpleMatrix;

public final class QuadraticPenalty implements Penalty {
  private record Excess(double size, SimpleMatrix gradient) {}

  @Override
  public Objective penalize(Problem problem, double eta) {
    Function<SimpleMatrix, Stream<Excess>> excesses =
        x ->
            Stream.concat(
                problem.inequalities().stream()
                    .map(h -> new Excess((h.value(x) + Math.abs(h.value(x))) / 2, h.gradient(x))),
                problem.equalities().stream().map(c -> new Excess(c.value(x), c.gradient(x))));
    return new Objective() {
      @Override
      public double value(SimpleMatrix x) {
        return excesses.apply(x).mapToDouble(e -> e.size * e.size / eta).sum()
            + problem.objective().value(x);
      }

      @Override
      public SimpleMatrix gradient(SimpleMatrix x) {
        return excesses
            .apply(x)
            .map(e -> e.gradient.scale(2 * e.size).divide(eta))
            .reduce(problem.objective().gradient(x), SimpleMatrix::plus);
      }
    };
  }
}
