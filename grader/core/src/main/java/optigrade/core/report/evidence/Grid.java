package optigrade.core.report.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import optigrade.core.report.page.Decimals;
import optigrade.runner.protocol.Matrix;

/**
 * A matrix, a vector, a number or a word, as rows of text.
 *
 * @param shape such as "3 × 1", where the shape is what matters; otherwise empty
 * @param bracketed whether it is a vector or a matrix
 */
public record Grid(List<List<Cell>> rows, String shape, boolean bracketed) {
  private static final int MOST_SHOWN = 9;

  /** One entry, and whether it is marked as wrong. */
  public record Cell(String text, boolean wrong) {}

  /** Returns a grid of one cell. */
  public static Grid of(String text, boolean wrong) {
    return new Grid(List.of(List.of(new Cell(text, wrong))), "", false);
  }

  /** Returns the matrix, or its top left corner if it is large, with the wrong entries marked. */
  public static Grid of(Matrix matrix, int places, Collection<Integer> wrong) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(matrix.rows(), MOST_SHOWN) && matrix.size() > 0; i++) {
      List<Cell> row = new ArrayList<>();
      for (int j = 0; j < Math.min(matrix.columns(), MOST_SHOWN); j++) {
        row.add(
            new Cell(
                Decimals.fixed(matrix.get(i, j), places),
                wrong.contains(i * matrix.columns() + j)));
      }
      rows.add(row);
    }
    Grid grid = new Grid(rows, "", !rows.isEmpty());
    boolean whole = !rows.isEmpty() && Math.max(matrix.rows(), matrix.columns()) <= MOST_SHOWN;
    return whole ? grid : grid.withShapeOf(matrix);
  }

  /** Returns the decimal places that show these matrices: none to spare, and four digits or so. */
  public static int places(List<Matrix> matrices) {
    double[] entries =
        matrices.stream()
            .flatMapToDouble(matrix -> Arrays.stream(matrix.entries()))
            .filter(entry -> Math.abs(entry) < 1e6)
            .toArray();
    double largest = Arrays.stream(entries).map(Math::abs).max().orElse(0);
    int most = largest >= 1000 ? 2 : largest >= 0.1 ? 4 : 6;
    for (int places = 0; places < most; places++) {
      double unit = Math.pow(10, places);
      if (Arrays.stream(entries).allMatch(entry -> Math.rint(entry * unit) / unit == entry)) {
        return places;
      }
    }
    return most;
  }

  Grid withShapeOf(Matrix matrix) {
    return new Grid(rows, matrix.rows() + " × " + matrix.columns(), bracketed);
  }
}
