package optigrade.core.report.plot;

import java.util.List;

/**
 * One picture.
 *
 * @param title what it shows, also for those who cannot see it
 * @param legend the kinds of mark to explain under it
 */
public record Figure(String title, String across, String up, Layer base, List<String> legend) {
  /** Returns this figure with a layer on top. */
  public Figure plus(Layer layer) {
    return new Figure(title, across, up, base.plus(layer), legend);
  }

  /** Returns this figure with layers on top, from the lowest. */
  public Figure plus(List<Layer> layers) {
    return plus(layers.stream().reduce(Layer.EMPTY, Layer::plus));
  }

  /** Returns this figure with a legend of only those kinds that it draws. */
  public Figure pruned() {
    List<String> drawn = base.kinds();
    return new Figure(title, across, up, base, legend.stream().filter(drawn::contains).toList());
  }
}
