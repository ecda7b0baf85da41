package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.List;

/** Some of what a figure shows. The style sheet gives each kind its look. */
public record Layer(List<Mark> marks, List<Label> labels) {
  public static final Layer EMPTY = new Layer(List.of(), List.of());

  private static final String DENSE = " dense";
  private static final int MOST_MARKERS = 45;

  /** An SVG path. */
  public record Mark(String kind, String path) {}

  /** A text at a place on the canvas. */
  public record Label(String kind, int x, int y, String text) {}

  /** Returns a layer of one path, or an empty one if nothing of the path is in view. */
  static Layer of(String kind, String path) {
    return path.isEmpty() ? EMPTY : new Layer(List.of(new Mark(kind, path)), List.of());
  }

  /** Returns the kinds of its marks. Paths of many points count as the kind that they thin. */
  public List<String> kinds() {
    List<String> kinds = new ArrayList<>();
    marks.forEach(mark -> kinds.add(mark.kind().replace(DENSE, "")));
    return kinds;
  }

  /** Returns a run's path through at most so many places. A long one gets no markers. */
  static Layer trace(String kind, List<double[]> places, int most) {
    return of(places.size() > MOST_MARKERS ? kind + DENSE : kind, Pen.line(places, most));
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
