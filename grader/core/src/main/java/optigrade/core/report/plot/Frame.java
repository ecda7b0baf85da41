package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two axes on the canvas of 1200 by 900, whose plotting area figure.ftlh also knows. */
public record Frame(Axis across, Axis up) {
  public static final int LEFT = 170;
  public static final int RIGHT = 1170;
  public static final int TOP = 20;
  public static final int BOTTOM = 780;

  private static final int LETTER_WIDTH = 20;
  private static final int LINE_HEIGHT = 40;
  private static final String NOTE_ON_LEFT = "note end";

  public double x(double value) {
    return LEFT + (RIGHT - LEFT) * across.fraction(value);
  }

  public double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * up.fraction(value);
  }

  /** Returns a point's place on the canvas. */
  public double[] place(double x, double y) {
    return new double[] {x(x), y(y)};
  }

  static boolean inView(double[] place) {
    return place[0] >= LEFT && place[0] <= RIGHT && place[1] >= TOP && place[1] <= BOTTOM;
  }

  /** Returns the ticks of both axes. */
  public Layer ticks() {
    return ticksAcross(0).plus(ticksUp());
  }

  public Layer ticksAcross(double leastStep) {
    StringBuilder path = new StringBuilder();
    List<Layer.Label> labels = new ArrayList<>();
    for (Axis.Tick tick : across.ticks(leastStep)) {
      int x = (int) Math.round(LEFT + (RIGHT - LEFT) * tick.fraction());
      path.append('M').append(x).append(' ').append(BOTTOM).append("v-12");
      labels.add(new Layer.Label("", x, BOTTOM + 44, tick.text()));
    }
    return new Layer(Layer.of(Style.TICK, path.toString()).marks(), labels);
  }

  public Layer ticksUp() {
    StringBuilder path = new StringBuilder();
    List<Layer.Label> labels = new ArrayList<>();
    for (Axis.Tick tick : up.ticks(0)) {
      int y = (int) Math.round(BOTTOM - (BOTTOM - TOP) * tick.fraction());
      path.append('M').append(LEFT).append(' ').append(y).append('h');
      path.append(up.log() ? RIGHT - LEFT : 12);
      labels.add(new Layer.Label("end", LEFT - 12, y + 11, tick.text()));
    }
    return new Layer(Layer.of(up.log() ? Style.RULE : Style.TICK, path.toString()).marks(), labels);
  }

  /** Returns a marker with a label beside it, or nothing if the place is out of view. */
  public static Layer spot(Style style, double[] place, String text) {
    return spot(style, place, text, Layer.EMPTY);
  }

  /** Returns the same, with the label on a side where it covers none of another layer's. */
  public static Layer spot(Style style, double[] place, String text, Layer other) {
    if (!inView(place)) {
      return Layer.EMPTY;
    }
    Layer marker = Layer.of(style, Pen.dots(List.of(place)));
    if (text.isEmpty()) {
      return marker;
    }
    boolean left = place[0] > RIGHT - 60 - LETTER_WIDTH * text.length();
    // Paths lead inwards from the start, so its label goes outwards. Later labels turn from it.
    boolean below =
        style == Style.START
            ? place[1] > (TOP + BOTTOM) / 2.0
            : other.labels().stream().anyMatch(taken -> taken.y() < place[1]);
    int x = (int) place[0] + (left ? -34 : 34);
    Layer.Label label =
        IntStream.of(below ? 50 : -24, below ? -24 : 50, 130, -104)
            .map(offset -> (int) place[1] + offset)
            .filter(y -> y >= TOP + LINE_HEIGHT / 2 && y <= BOTTOM)
            .mapToObj(y -> new Layer.Label(left ? NOTE_ON_LEFT : "note", x, y, text))
            .filter(own -> other.labels().stream().noneMatch(taken -> overlap(own, taken)))
            .findFirst()
            .orElse(null);
    return label == null ? marker : new Layer(marker.marks(), List.of(label));
  }

  private static boolean overlap(Layer.Label a, Layer.Label b) {
    return Math.abs(a.y() - b.y()) < LINE_HEIGHT
        && leftEdge(a) < leftEdge(b) + width(b)
        && leftEdge(b) < leftEdge(a) + width(a);
  }

  private static int leftEdge(Layer.Label label) {
    return label.x() - (label.classes().equals(NOTE_ON_LEFT) ? width(label) : 0);
  }

  private static int width(Layer.Label label) {
    return LETTER_WIDTH * label.text().length();
  }
}
