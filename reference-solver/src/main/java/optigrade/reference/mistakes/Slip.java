package optigrade.reference.mistakes;

import java.util.Locale;

/** One way to get an exercise wrong, or to get it right differently. */
public interface Slip {
  String name();

  /**
   * Returns the diagnosis id: {@code MISSING_TRANSPOSE} is {@code missing-transpose}. Forms of one
   * mistake share it by ending in {@code _2}, {@code _3}, ….
   */
  default String id() {
    return name().replaceFirst("_\\d$", "").toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
