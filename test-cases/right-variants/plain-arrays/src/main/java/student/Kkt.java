package student;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import optigrade.api.NewtonKkt;
import optigrade.api.PointKind;
import optigrade.api.Problem;
import org.ejml.simple.SimpleMatrix;

/** Normal equations by elimination, and a null space by Gram–Schmidt. */
public class Kkt implements NewtonKkt {
  static double[][] rows(Problem p, SimpleMatrix x) {
    double[][] a = new double[p.equalities().size()][];
    for (int i = 0; i < a.length; i++) a[i] = Arr.vec(p.equalities().get(i).gradient(x));
    return a;
  }

  public SimpleMatrix residual(Problem p, SimpleMatrix x, SimpleMatrix lambda) {
    double[][] a = rows(p, x);
    int n = x.getNumElements();
    double[] r = Arrays.copyOf(Arr.vec(p.objective().gradient(x)), n + a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < n; j++) r[j] += a[i][j] * lambda.get(i, 0);
      r[n + i] = p.equalities().get(i).value(x);
    }
    return Arr.col(r);
  }

  public SimpleMatrix jacobian(Problem p, SimpleMatrix x, SimpleMatrix lambda) {
    double[][] a = rows(p, x);
    int n = x.getNumElements();
    double[][] k = new double[n + a.length][n + a.length];
    for (int r = 0; r < n; r++) {
      for (int c = 0; c < n; c++) {
        k[r][c] = p.objective().hessian(x).get(r, c);
        for (int i = 0; i < a.length; i++) {
          k[r][c] += lambda.get(i) * p.equalities().get(i).hessian(x).get(r, c);
          k[n + i][c] = k[c][n + i] = a[i][c];
        }
      }
    }
    return new SimpleMatrix(k);
  }

  public SimpleMatrix multipliers(Problem p, SimpleMatrix x) {
    double[][] a = rows(p, x);
    double[][] gram = new double[a.length][];
    for (int i = 0; i < a.length; i++) gram[i] = Arr.times(a, a[i]);
    return Arr.col(Arr.gauss(gram, Arr.neg(Arr.times(a, Arr.vec(p.objective().gradient(x))))));
  }

  public PointKind classify(Problem p, SimpleMatrix x, SimpleMatrix lambda) {
    if (Arr.norm(Arr.vec(residual(p, x, lambda))) > 1e-6) return PointKind.NOT_STATIONARY;
    int n = x.getNumElements();
    List<double[]> basis = new ArrayList<>();
    for (double[] row : rows(p, x)) extend(basis, row, 0);
    int m = basis.size();
    for (double[] axis : Arr.eye(n)) extend(basis, axis, 1e-3);
    if (basis.size() == m) return PointKind.ISOLATED;
    double[][] z = basis.subList(m, n).toArray(new double[0][]);
    double[][] w = Arr.mat(jacobian(p, x, lambda).extractMatrix(0, n, 0, n));
    double[][] reduced = new double[z.length][];
    for (int i = 0; i < z.length; i++) reduced[i] = Arr.times(z, Arr.times(w, z[i]));
    double[] e = Arr.jacobi(reduced);
    Arrays.sort(e);
    if (e[0] > 1e-8) return PointKind.MINIMUM;
    if (e[e.length - 1] < -1e-8) return PointKind.MAXIMUM;
    return e[0] < -1e-8 && e[e.length - 1] > 1e-8 ? PointKind.SADDLE : PointKind.INCONCLUSIVE;
  }

  static void extend(List<double[]> basis, double[] v, double least) {
    for (double[] q : basis) v = Arr.mix(1, v, -Arr.dot(q, v), q);
    if (Arr.norm(v) > least) basis.add(Arr.mix(1 / Arr.norm(v), v, 0, v));
  }
}
