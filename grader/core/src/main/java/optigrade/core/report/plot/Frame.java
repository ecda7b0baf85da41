package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.List;

/** Two axes on the canvas of 1200 by 900, whose plotting area figure.ftlh also knows. */
record Frame(Axis across, Axis up) {
  static final int LEFT = 170;
  static final int RIGHT = 1170;
  static final int TOP = 20;
  static final int BOTTOM = 780;

  double x(double value) {
    return LEFT + (RIGHT - LEFT) * across.fraction(value);
  }

  double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * up.fraction(value);
  }

  /** Returns a point's place on the canvas. */
  double[] place(double x, double y) {
    return new double[] {x(x), y(y)};
  }

  static boolean inView(double[] place) {
    return place[0] >= LEFT && place[0] <= RIGHT && place[1] >= TOP && place[1] <= BOTTOM;
  }

  /** Returns the ticks of both axes. */
  Layer ticks() {
    return ticksAcross(0).plus(ticksUp());
  }

  Layer ticksAcross(double leastStep) {
    StringBuilder path = new StringBuilder();
    List<Layer.Label> labels = new ArrayList<>();
    for (Axis.Tick tick : across.ticks(leastStep)) {
      int x = (int) Math.round(LEFT + (RIGHT - LEFT) * tick.fraction());
      path.append('M').append(x).append(' ').append(BOTTOM).append("v-12");
      labels.add(new Layer.Label("", x, BOTTOM + 44, tick.text()));
    }
    return new Layer(Layer.of("tick", path.toString()).marks(), labels);
  }

  Layer ticksUp() {
    StringBuilder path = new StringBuilder();
    List<Layer.Label> labels = new ArrayList<>();
    for (Axis.Tick tick : up.ticks(0)) {
      int y = (int) Math.round(BOTTOM - (BOTTOM - TOP) * tick.fraction());
      path.append('M').append(LEFT).append(' ').append(y).append('h');
      path.append(up.log() ? RIGHT - LEFT : 12);
      labels.add(new Layer.Label("end", LEFT - 12, y + 11, tick.text()));
    }
    return new Layer(Layer.of(up.log() ? "rule" : "tick", path.toString()).marks(), labels);
  }

  /** Returns a marker with a label beside it, or nothing if the place is out of view. */
  static Layer spot(String kind, double[] place, String text) {
    if (!inView(place)) {
      return Layer.EMPTY;
    }
    Layer marker = Layer.of(kind, Pen.dots(List.of(place)));
    if (text.isEmpty()) {
      return marker;
    }
    boolean left = place[0] > RIGHT - 60 - 20 * text.length();
    // The start is labelled below and the rest above, so that near ones do not collide.
    boolean below = place[1] < (kind.equals("start") ? BOTTOM - 70 : TOP + 70);
    int x = (int) place[0] + (left ? -34 : 34);
    int y = (int) place[1] + (below ? 50 : -24);
    return new Layer(
        marker.marks(), List.of(new Layer.Label(left ? "note end" : "note", x, y, text)));
  }
}
