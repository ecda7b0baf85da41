package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A function of two variables, sampled over a frame, and its level sets by marching squares. */
final class Contours {
  private static final int COLUMNS = 57;
  private static final int ROWS = 44;

  /** The shares of the area that lie below each contour. They crowd where the function is low. */
  private static final double[] QUANTILES = {0.008, 0.035, 0.09, 0.18, 0.3, 0.45, 0.6, 0.75, 0.9};

  /** Row by row. The outermost nodes are one cell outside the frame. */
  private final double[] heights = new double[COLUMNS * ROWS];

  Contours(Frame frame, DoubleBinaryOperator f) {
    for (int node = 0; node < heights.length; node++) {
      heights[node] =
          f.applyAsDouble(frame.across().value(across(node)), frame.up().value(up(node)));
    }
  }

  /** Returns contours that are spread over the whole frame, however steep the function is. */
  String spread() {
    double[] sorted = Arrays.stream(heights).filter(Double::isFinite).sorted().toArray();
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < QUANTILES.length && sorted.length > 0; i++) {
      path.append(level(heights, sorted[(int) (QUANTILES[i] * sorted.length)]));
    }
    return path.toString();
  }

  /** Returns the curve on which the function is 0. */
  String zero() {
    return level(heights, 0);
  }

  /** Returns closed outlines of where the function is positive, to be filled even-odd. */
  String positive() {
    double[] fenced = heights.clone();
    for (int node = 0; node < fenced.length; node++) {
      int column = node % COLUMNS;
      int row = node / COLUMNS;
      if (column == 0 || row == 0 || column == COLUMNS - 1 || row == ROWS - 1) {
        fenced[node] = -Axis.HUGE;
      } else if (!Double.isFinite(fenced[node])) {
        fenced[node] = fenced[node] < 0 ? -Axis.HUGE : Axis.HUGE;
      }
    }
    return level(fenced, 0);
  }

  private static double across(int node) {
    return (node % COLUMNS - 1.0) / (COLUMNS - 3);
  }

  private static double up(int node) {
    int row = node / COLUMNS;
    return (row - 1.0) / (ROWS - 3);
  }

  /**
   * Returns one level set. Edge 2n runs from node n to the right, and edge 2n + 1 upwards. Within a
   * cell, the curve leads from the edge where it rises, going round anticlockwise, to the next
   * where it falls. So every curve has one direction, and following it needs no search.
   */
  private static String level(double[] heights, double level) {
    int[] next = new int[2 * heights.length];
    Arrays.fill(next, -1);
    BitSet starts = new BitSet();
    BitSet reached = new BitSet();
    for (int n = 0; n < heights.length - COLUMNS; n++) {
      if (n % COLUMNS == COLUMNS - 1) {
        continue;
      }
      double a = heights[n];
      double b = heights[n + 1];
      double c = heights[n + COLUMNS + 1];
      double d = heights[n + COLUMNS];
      int above =
          (a > level ? 1 : 0) | (b > level ? 2 : 0) | (c > level ? 4 : 0) | (d > level ? 8 : 0);
      if (above == 0 || above == 15 || !Double.isFinite(a + b + c + d)) {
        continue;
      }
      int[] edges = {2 * n, 2 * (n + 1) + 1, 2 * (n + COLUMNS), 2 * n + 1};
      for (int side = 0; side < 4; side++) {
        if (!isAbove(above, side) && isAbove(above, side + 1)) {
          int exit = side + 1;
          while (isAbove(above, exit + 1)) {
            exit++;
          }
          next[edges[side]] = edges[exit % 4];
          starts.set(edges[side]);
          reached.set(edges[exit % 4]);
        }
      }
    }
    BitSet open = (BitSet) starts.clone();
    open.andNot(reached);
    StringBuilder path = new StringBuilder();
    for (BitSet edges : List.of(open, starts)) {
      for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
        if (next[edge] >= 0) {
          path.append(Pen.smooth(follow(heights, level, next, edge)));
        }
      }
    }
    return path.toString();
  }

  private static boolean isAbove(int corners, int corner) {
    return ((corners >> (corner % 4)) & 1) == 1;
  }

  /** Returns the curve from an edge on, and uses up its links. */
  private static List<double[]> follow(double[] heights, double level, int[] next, int start) {
    List<double[]> places = new ArrayList<>();
    for (int edge = start; edge >= 0; ) {
      int a = edge / 2;
      int b = a + (edge % 2 == 0 ? 1 : COLUMNS);
      double t = (level - heights[a]) / (heights[b] - heights[a]);
      double across = across(a) + t * (across(b) - across(a));
      double up = up(a) + t * (up(b) - up(a));
      places.add(
          new double[] {
            Frame.LEFT + (Frame.RIGHT - Frame.LEFT) * across,
            Frame.BOTTOM - (Frame.BOTTOM - Frame.TOP) * up
          });
      int following = next[edge];
      next[edge] = -1;
      edge = following;
    }
    return places;
  }
}
