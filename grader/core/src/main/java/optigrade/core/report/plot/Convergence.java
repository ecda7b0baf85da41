package optigrade.core.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import optigrade.core.text.Texts;

/** Errors on a log scale, against the iteration or against the penalty parameter. */
public final class Convergence {
  private static final Texts TEXTS = new Texts("figures");
  private static final double SMALLEST = 1e-16;

  private final Axis up;

  /** Takes a scale that holds these errors, down to the limit of double precision. */
  public Convergence(DoubleStream errors) {
    up = Axis.decades(errors.filter(e -> e > 0).map(e -> Math.max(e, SMALLEST)), 0.7);
  }

  /** Returns the Euclidean distance, which is NaN if the points differ in length. */
  public static double distance(double[] a, double[] b) {
    double sum = a.length == b.length ? 0 : Double.NaN;
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  /** Returns the empty plot. Each run brings its own scale of iterations. */
  public Figure byIteration(String variable) {
    return new Figure(
        TEXTS.get("convergence"),
        TEXTS.get("convergence.across"),
        "‖" + variable + " − " + variable + "*‖",
        new Frame(up, up).ticksUp(),
        List.of("yours", "theirs"));
  }

  /** Draws the errors of both runs, each through at most so many points. */
  public Layer run(double[] yours, double[] theirs, int most) {
    int last = Math.max(1, Math.max(yours.length, theirs.length) - 1);
    Frame frame = new Frame(new Axis(-0.03 * last, 1.03 * last, false), up);
    return frame
        .ticksAcross(1)
        .plus(Layer.of("theirs", Pen.line(places(frame, theirs, k -> k), most)))
        .plus(Layer.of("yours", Pen.line(places(frame, yours, k -> k), most)));
  }

  /** Returns the errors against η, which shrinks to the right. The quantity names a text. */
  public Figure byEta(String quantity, double[] etas, double[] yours, double[] theirs) {
    Axis rising = Axis.decades(Arrays.stream(etas), 0.3);
    Layer ticks = new Frame(rising, up).ticksAcross(0);
    Frame frame = new Frame(new Axis(rising.to(), rising.from(), true), up);
    int mirror = Frame.LEFT + Frame.RIGHT;
    List<Layer.Label> labels =
        ticks.labels().stream()
            .map(
                label -> new Layer.Label(label.kind(), mirror - label.x(), label.y(), label.text()))
            .toList();
    return new Figure(
        TEXTS.get("eta." + quantity),
        "η",
        TEXTS.get("eta." + quantity + ".up"),
        new Layer(List.of(), labels)
            .plus(frame.ticksUp())
            .plus(Layer.of("theirs", Pen.line(places(frame, theirs, k -> etas[k]))))
            .plus(Layer.of("yours", Pen.line(places(frame, yours, k -> etas[k])))),
        List.of("yours", "theirs"));
  }

  /** An error below the scale, zero too, lies on its floor. */
  private List<double[]> places(Frame frame, double[] errors, IntToDoubleFunction across) {
    double floor = up.value(0.012);
    List<double[]> places = new ArrayList<>(errors.length);
    for (int k = 0; k < errors.length; k++) {
      places.add(frame.place(across.applyAsDouble(k), Math.max(errors[k], floor)));
    }
    return places;
  }
}
