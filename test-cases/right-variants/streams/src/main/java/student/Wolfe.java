package student;

import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** A weak search that grows tenfold, and then takes geometric means. */
public record Wolfe(LineSearch.Settings settings) implements LineSearch {
  private record Bracket(double low, double alpha, double high) {
    static Bracket between(double low, double high) {
      if (low == 0) return new Bracket(low, high / 10, high);
      return new Bracket(low, Double.isInfinite(high) ? 10 * low : Math.sqrt(low * high), high);
    }
  }

  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    var phi = Line.phi(f, x, d);
    double slope = f.gradient(x).dot(d);
    DoublePredicate falls =
        a ->
            Double.isFinite(phi.applyAsDouble(a))
                && phi.applyAsDouble(a) - f.value(x) <= settings.c1() * a * slope;
    DoublePredicate flattens = a -> f.gradient(x.plus(a, d)).dot(d) >= settings.c2() * slope;
    UnaryOperator<Bracket> narrow =
        b ->
            falls.test(b.alpha)
                ? Bracket.between(b.alpha, b.high)
                : Bracket.between(b.low, b.alpha);
    return Stream.iterate(new Bracket(0, settings.initialStep(), Double.POSITIVE_INFINITY), narrow)
        .limit(slope < 0 ? settings.maxTrials() : 0)
        .mapToDouble(Bracket::alpha)
        .filter(falls.and(flattens))
        .findFirst()
        .orElse(0);
  }
}
