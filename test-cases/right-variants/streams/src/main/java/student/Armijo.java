package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Evaluates every trial, and keeps the longest that is accepted. */
public record Armijo(LineSearch.Settings settings) implements LineSearch {
  @Override
  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    var phi = Line.phi(f, x, d);
    double slope = d.transpose().mult(f.gradient(x)).get(0, 0);
    double start = phi.applyAsDouble(0);
    return Line.halvings(settings)
        .filter(alpha -> slope < 0 && Double.isFinite(phi.applyAsDouble(alpha)))
        .filter(alpha -> phi.applyAsDouble(alpha) <= Math.fma(settings.c1() * alpha, slope, start))
        .max()
        .orElse(0);
  }
}
