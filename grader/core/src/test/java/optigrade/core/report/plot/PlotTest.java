package optigrade.core.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import optigrade.api.Formula;
import optigrade.runner.protocol.Model;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Frame FRAME = new Frame(new Axis(-2, 2, false), new Axis(-2, 2, false));

  private static double across(double[] place) {
    return -2 + 4 * (place[0] - Frame.LEFT) / (Frame.RIGHT - Frame.LEFT);
  }

  private static double up(double[] place) {
    return -2 + 4 * (Frame.BOTTOM - place[1]) / (Frame.BOTTOM - Frame.TOP);
  }

  @Test
  void theZeroSetOfACircleIsOneClosedCurveOnIt() {
    List<List<double[]>> strokes =
        SvgPaths.strokes(new Contours(FRAME, (x, y) -> x * x + y * y - 2).zero());

    assertThat(strokes).hasSize(1);
    List<double[]> circle = strokes.get(0);
    assertThat(circle.get(0)).isEqualTo(circle.get(circle.size() - 1));
    assertThat(circle)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            p -> assertThat(Math.hypot(across(p), up(p))).isCloseTo(Math.sqrt(2), within(0.01)));
  }

  @Test
  void theInfeasibleSideIsTheOneThatIsOutlined() {
    List<List<double[]>> strokes =
        SvgPaths.strokes(new Contours(FRAME, (x, y) -> x - 1).positive());

    assertThat(strokes).hasSize(1);
    assertThat(strokes.get(0).stream().mapToDouble(PlotTest::across).min().orElseThrow())
        .isCloseTo(1, within(0.01));
    assertThat(strokes.get(0).stream().mapToDouble(PlotTest::across).max().orElseThrow())
        .isGreaterThanOrEqualTo(2);
  }

  @Test
  void contoursStopWhereTheDomainEnds() {
    assertThat(SvgPaths.vertices(new Contours(FRAME, (x, y) -> Math.log(x) + y).spread()))
        .isNotEmpty()
        .allMatch(place -> across(place) >= 0);
  }

  @Test
  void aStepFarOutOfViewLeavesInItsDirection() {
    String path = Pen.line(List.of(new double[] {600, 400}, new double[] {1e300, 0}));

    assertThat(path).isEqualTo("M600 400l600 0");
  }

  @Test
  void aLineIsBrokenWhereAPointIsNotANumber() {
    String path =
        Pen.line(
            List.of(
                new double[] {200, 100},
                new double[] {300, 100},
                new double[] {Double.NaN, 100},
                new double[] {400, 200},
                new double[] {500, 100}));

    assertThat(path).isEqualTo("M200 100l100 0M400 200l100-100");
  }

  @Property(tries = 200, seed = "1")
  void anyPlacesGiveAShortPathNearTheCanvas(@ForAll("places") List<double[]> places) {
    String path = Pen.line(places, 20);

    assertThat(path).matches("[-Ml \\d]*").hasSizeLessThan(20 * 20);
    assertThat(SvgPaths.vertices(path))
        .allMatch(p -> p[0] >= 100 && p[0] <= 1250 && p[1] >= -50 && p[1] <= 850);
  }

  @Provide
  Arbitrary<List<double[]>> places() {
    return Arbitraries.oneOf(
            Arbitraries.doubles().between(-500, 1500),
            Arbitraries.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e300, -Double.MAX_VALUE, 1e12))
        .array(double[].class)
        .ofSize(2)
        .list()
        .ofMaxSize(60);
  }

  @Test
  void aLabelKeepsClearOfTheStartsAndStaysInThePlot() {
    for (int y = Frame.TOP; y <= Frame.BOTTOM; y += 7) {
      Layer start = Frame.spot(Style.START, new double[] {600, y}, "start");
      for (int other = Frame.TOP; other <= Frame.BOTTOM; other += 7) {
        int label =
            Frame.spot(Style.DIFFERENCE, new double[] {610, other}, "k = 1", start)
                .labels()
                .get(0)
                .y();

        assertThat(Math.abs(label - start.labels().get(0).y())).isGreaterThanOrEqualTo(40);
        assertThat(label).isBetween(Frame.TOP + 20, Frame.BOTTOM);
      }
    }
  }

  @Test
  void theLabelsOfTheStartAndOfAPointJustInsideItLieOnTheirOwnSides() {
    for (int inwards : new int[] {40, -40}) {
      int y = 400 - 6 * inwards;
      Layer start = Frame.spot(Style.START, new double[] {1050, y}, "start");
      Layer next = Frame.spot(Style.DIFFERENCE, new double[] {1010, y + inwards}, "k = 1", start);

      assertThat((start.labels().get(0).y() - y) * inwards).isNegative();
      assertThat((next.labels().get(0).y() - y - inwards) * inwards).isPositive();
    }
  }

  @Test
  void aCircleIsClosedAndPassesThroughAPointAtItsRadius() {
    double[] centre = {0, 0};
    double[] rim = {0.3, 0.4};
    Landscape landscape =
        new Landscape(
            Landscape.Surface.of(Model.of(Formula.of("x1 + x2"))),
            List.of(new double[] {-1, -1}, new double[] {1, 1}),
            List.of());
    List<double[]> ends = vertices(landscape.line(Style.YOURS, List.of(centre, rim), 2));

    List<double[]> circle =
        vertices(landscape.polygons(Style.YOUR_OUTLINE, List.of(landscape.circle(centre, 0.5))));

    double radius = Convergence.distance(ends.get(0), ends.get(1));
    assertThat(circle.get(0)).isEqualTo(circle.get(circle.size() - 1));
    assertThat(circle)
        .hasSizeGreaterThan(12)
        .allSatisfy(
            p -> assertThat(Convergence.distance(p, ends.get(0))).isCloseTo(radius, within(2.0)));
  }

  private static List<double[]> vertices(Layer layer) {
    return SvgPaths.vertices(layer.marks().get(0).path());
  }
}
