package student;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/** Linear algebra on plain arrays. */
final class Arr {
  static double[] vec(SimpleMatrix v) {
    double[] a = new double[v.getNumElements()];
    for (int i = 0; i < a.length; i++) a[i] = v.get(i);
    return a;
  }

  static double[][] mat(SimpleMatrix m) {
    return m.toArray2();
  }

  static SimpleMatrix col(double[] a) {
    return new SimpleMatrix(a.length, 1, true, a);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = a.length - 1; i >= 0; i--) sum += a[i] * b[i];
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns p·a + q·b. */
  static double[] mix(double p, double[] a, double q, double[] b) {
    double[] c = new double[a.length];
    for (int i = 0; i < a.length; i++) c[i] = p * a[i] + q * b[i];
    return c;
  }

  static double[] neg(double[] a) {
    return mix(-1, a, 0, a);
  }

  static double[] times(double[][] m, double[] v) {
    double[] c = new double[m.length];
    for (int i = 0; i < m.length; i++) c[i] = dot(m[i], v);
    return c;
  }

  /** Adds c·abᵀ to m. */
  static void addOuter(double[][] m, double c, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) m[i][j] += c * a[i] * b[j];
    }
  }

  static double[][] eye(int n) {
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) m[i][i] = 1;
    return m;
  }

  /** Gaussian elimination with partial pivoting. Returns null for a singular matrix. */
  static double[] gauss(double[][] m, double[] b) {
    int n = b.length;
    double[][] a = new double[n][];
    for (int i = 0; i < n; i++) {
      a[i] = Arrays.copyOf(m[i], n + 1);
      a[i][n] = b[i];
    }
    for (int c = 0; c < n; c++) {
      int p = c;
      for (int r = c; r < n; r++) if (Math.abs(a[r][c]) > Math.abs(a[p][c])) p = r;
      if (Math.abs(a[p][c]) < 1e-14) return null;
      double[] pivot = a[p];
      a[p] = a[c];
      a[c] = pivot;
      for (int r = c + 1; r < n; r++) a[r] = mix(1, a[r], -a[r][c] / pivot[c], pivot);
    }
    double[] x = new double[n];
    for (int r = n - 1; r >= 0; r--) x[r] = (a[r][n] - dot(x, a[r])) / a[r][r];
    return x;
  }

  /** The eigenvalues of a symmetric matrix by Jacobi rotations, which overwrite it. */
  static double[] jacobi(double[][] a) {
    int n = a.length;
    for (int sweep = 0; sweep < 30; sweep++) {
      for (int p = 0; p < n; p++) {
        for (int q = p + 1; q < n; q++) {
          double angle = 0.5 * Math.atan(2 * a[p][q] / (a[q][q] - a[p][p]));
          if (a[p][q] != 0) rotate(a, p, q, Math.cos(angle), Math.sin(angle));
        }
      }
    }
    double[] e = new double[n];
    for (int i = 0; i < n; i++) e[i] = a[i][i];
    return e;
  }

  private static void rotate(double[][] a, int p, int q, double c, double s) {
    double[] rowP = mix(c, a[p], -s, a[q]);
    a[q] = mix(s, a[p], c, a[q]);
    a[p] = rowP;
    for (double[] row : a) {
      double atP = c * row[p] - s * row[q];
      row[q] = s * row[p] + c * row[q];
      row[p] = atP;
    }
  }
}
