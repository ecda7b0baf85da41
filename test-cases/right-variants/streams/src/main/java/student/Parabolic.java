package student;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** The vertex from second differences. */
public record Parabolic(LineSearch.Settings settings) implements LineSearch {
  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    var phi = Line.phi(f, x, d);
    return Line.halvings(settings)
        .filter(b -> d.dot(f.gradient(x)) < 0 && below(phi, b, 0))
        .map(b -> improve(phi, b))
        .findFirst()
        .orElse(0);
  }

  private static double improve(DoubleUnaryOperator phi, double b) {
    double[] p = DoubleStream.of(0, b / 2, b).map(phi).toArray();
    double bend = p[0] - 2 * p[1] + p[2];
    double v = b * (3 * p[0] - 4 * p[1] + p[2]) / (4 * bend);
    return bend > 0 && v > 0 && below(phi, v, b) ? v : b;
  }

  private static boolean below(DoubleUnaryOperator phi, double a, double b) {
    return Double.isFinite(phi.applyAsDouble(a)) && phi.applyAsDouble(a) < phi.applyAsDouble(b);
  }
}
