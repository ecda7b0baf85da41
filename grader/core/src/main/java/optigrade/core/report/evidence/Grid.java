package optigrade.core.report.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import optigrade.core.report.page.Decimals;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Matrix;

/**
 * A matrix, a vector, a number or a word, as rows of text.
 *
 * @param shape such as "3 × 1", where the shape is what matters; otherwise empty
 * @param bracketed whether it is a vector or a matrix
 */
public record Grid(List<List<Cell>> rows, String shape, boolean bracketed) {
  private static final Texts TEXTS = new Texts("report");
  static final int MOST_WHOLE = 9;
  private static final int SHOWN_OF_LARGE = 4;

  /** Below this, fixed decimal places would show few digits of any entry. */
  private static final double SMALL = 1e-3;

  /** One entry, and whether it is marked as wrong. */
  public record Cell(String text, boolean wrong) {}

  /** Returns a grid of one cell. */
  public static Grid of(String text, boolean wrong) {
    return new Grid(List.of(List.of(new Cell(text, wrong))), "", false);
  }

  /** Returns the matrix, or its top left corner if it is large, with the wrong entries marked. */
  public static Grid of(Matrix matrix, int places, Collection<Integer> wrong) {
    return of(matrix, places, wrong, 0);
  }

  /** Returns the same, but of a large matrix a part that includes this entry. */
  static Grid of(Matrix matrix, int places, Collection<Integer> wrong, int including) {
    if (matrix.size() == 0) {
      return new Grid(List.of(), "", false).withShapeOf(matrix);
    }
    boolean whole = Math.max(matrix.rows(), matrix.columns()) <= MOST_WHOLE;
    int height = whole ? matrix.rows() : Math.min(matrix.rows(), SHOWN_OF_LARGE);
    int width = whole ? matrix.columns() : Math.min(matrix.columns(), SHOWN_OF_LARGE);
    int top = start(including / matrix.columns(), height, matrix.rows());
    int left = start(including % matrix.columns(), width, matrix.columns());
    boolean small = matrix.largest() < SMALL && matrix.largest() > 0;
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = top; i < top + height; i++) {
      List<Cell> row = new ArrayList<>();
      for (int j = left; j < left + width; j++) {
        double entry = matrix.get(i, j);
        row.add(
            new Cell(
                small
                    ? Decimals.of(entry, Math.max(Decimals.USUAL, places - 3))
                    : Decimals.fixed(entry, places),
                wrong.contains(i * matrix.columns() + j)));
      }
      rows.add(row);
    }
    String part =
        TEXTS.get(
            matrix.columns() == 1 ? "matrix.rows" : "matrix.part",
            matrix.rows(),
            matrix.columns(),
            top + 1,
            top + height,
            left + 1,
            left + width);
    return new Grid(rows, whole ? "" : part, true);
  }

  /** Returns where a stretch of this length starts, so as to include an index. */
  private static int start(int index, int length, int all) {
    return index < length ? 0 : Math.min(index - 1, all - length);
  }

  /** Returns the fewest decimal places that show these exactly, or else about four digits. */
  static int places(List<Matrix> matrices) {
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
    return !shape.isEmpty()
        ? this
        : new Grid(rows, matrix.rows() + " × " + matrix.columns(), bracketed);
  }
}
