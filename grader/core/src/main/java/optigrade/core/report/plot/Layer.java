package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.List;

/** Some of what a figure shows. The style sheet gives each kind its look. */
public record Layer(List<Mark> marks, List<Label> labels) {
  public static final Layer EMPTY = new Layer(List.of(), List.of());

  /** An SVG path. */
  public record Mark(String kind, String path) {}

  /** A text at a place on the canvas. */
  public record Label(String kind, int x, int y, String text) {}

  /** Returns a layer of one path, or an empty one if nothing of the path is in view. */
  static Layer of(String kind, String path) {
    return path.isEmpty() ? EMPTY : new Layer(List.of(new Mark(kind, path)), List.of());
  }

  /** Returns this layer with another on top. */
  public Layer plus(Layer above) {
    List<Mark> allMarks = new ArrayList<>(marks);
    allMarks.addAll(above.marks);
    List<Label> allLabels = new ArrayList<>(labels);
    allLabels.addAll(above.labels);
    return new Layer(allMarks, allLabels);
  }
}
