package student;

import java.util.function.Function;
import java.util.stream.IntStream;
import optigrade.api.NewtonKkt;
import optigrade.api.PointKind;
import optigrade.api.Problem;
import optigrade.api.SmoothFunction;
import org.ejml.simple.SimpleMatrix;

/** Multipliers by the pseudo-inverse, and the kind of point by the KKT matrix's inertia. */
public final class Kkt implements NewtonKkt {
  @Override
  public SimpleMatrix residual(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    return problem.equalities().stream()
        .map(c -> SimpleMatrix.filled(1, 1, c.value(x)))
        .reduce(lagrangian(problem, lambda, c -> c.gradient(x)), (a, b) -> a.concatRows(b));
  }

  @Override
  public SimpleMatrix jacobian(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    SimpleMatrix w = lagrangian(problem, lambda, c -> c.hessian(x));
    if (problem.equalities().isEmpty()) return w;
    SimpleMatrix normals = normals(problem, x);
    return w.concatColumns(normals).concatRows(normals.transpose());
  }

  @Override
  public SimpleMatrix multipliers(Problem problem, SimpleMatrix x) {
    return normals(problem, x).pseudoInverse().mult(problem.objective().gradient(x)).scale(-1);
  }

  @Override
  public PointKind classify(Problem problem, SimpleMatrix x, SimpleMatrix lambda) {
    int m = lambda.getNumRows();
    int free = x.getNumRows() - m;
    if (residual(problem, x, lambda).normF() > 1e-6) return PointKind.NOT_STATIONARY;
    if (free == 0) return PointKind.ISOLATED;
    var eigenvalues = jacobian(problem, x, lambda).eig().getEigenvalues();
    long up = eigenvalues.stream().filter(e -> e.real > 1e-8).count() - m;
    long down = eigenvalues.stream().filter(e -> e.real < -1e-8).count() - m;
    if (up > 0 && down > 0) return PointKind.SADDLE;
    if (up + down < free) return PointKind.INCONCLUSIVE;
    return up > 0 ? PointKind.MINIMUM : PointKind.MAXIMUM;
  }

  private static SimpleMatrix lagrangian(
      Problem problem, SimpleMatrix lambda, Function<SmoothFunction, SimpleMatrix> derivative) {
    return IntStream.range(0, lambda.getNumRows())
        .mapToObj(i -> derivative.apply(problem.equalities().get(i)).scale(lambda.get(i)))
        .reduce(derivative.apply(problem.objective()), SimpleMatrix::plus);
  }

  private static SimpleMatrix normals(Problem problem, SimpleMatrix x) {
    return problem.equalities().stream()
        .map(c -> c.gradient(x))
        .reduce((a, b) -> a.concatColumns(b))
        .orElseThrow();
  }
}
