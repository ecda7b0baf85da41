package optigrade.runner.protocol;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/** An immutable matrix. A vector is a column. */
public final class Matrix {
  private final int rows;
  private final int columns;
  private final double[] entries;

  /** Takes the entries row by row. */
  public Matrix(int rows, int columns, double... entries) {
    if (rows < 0 || columns < 0 || (long) rows * columns != entries.length) {
      throw new IllegalArgumentException(
          entries.length + " entries cannot fill " + rows + " by " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.entries = Arrays.copyOf(entries, entries.length);
  }

  /** Returns the column with these entries. */
  public static Matrix column(double... entries) {
    return new Matrix(entries.length, 1, entries);
  }

  /** Returns a copy of an EJML matrix. */
  public static Matrix of(SimpleMatrix matrix) {
    if (matrix.getMatrix() instanceof DMatrixRMaj dense) {
      return new Matrix(
          dense.numRows, dense.numCols, Arrays.copyOf(dense.data, dense.numRows * dense.numCols));
    }
    int columns = matrix.getNumCols();
    double[] entries = new double[matrix.getNumRows() * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = matrix.get(i / columns, i % columns);
    }
    return new Matrix(matrix.getNumRows(), columns, entries);
  }

  /** Returns a new EJML copy. */
  public SimpleMatrix simple() {
    return new SimpleMatrix(rows, columns, true, entries);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int size() {
    return entries.length;
  }

  /** Returns entry i, counted row by row. */
  public double get(int i) {
    return entries[i];
  }

  public double get(int row, int column) {
    return entries[row * columns + column];
  }

  /** Returns a copy of the entries, row by row. */
  public double[] entries() {
    return Arrays.copyOf(entries, entries.length);
  }

  public boolean sameShape(Matrix other) {
    return rows == other.rows && columns == other.columns;
  }

  /** Returns the largest absolute entry, which is not finite if any entry is not. */
  public double largest() {
    double largest = 0;
    for (double entry : entries) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix matrix
        && sameShape(matrix)
        && Arrays.equals(entries, matrix.entries);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return rows + "x" + columns + Arrays.toString(entries);
  }
}
