package optigrade.core.report.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Writes numbers for people, the same in every locale and on every JDK. */
public final class Decimals {
  /** The significant digits that are shown unless more are needed. */
  public static final int USUAL = 5;

  /** Enough significant digits to tell any two doubles apart. */
  public static final int ALL = 17;

  private Decimals() {}

  public static String of(double value) {
    return of(value, USUAL);
  }

  /** Returns the value rounded to this many significant digits, such as 0.25 or 1.5742e-9. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < Math.max(USUAL, digits)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns the value with this many decimal places, unless that would hide it or be long. */
  public static String fixed(double value, int places) {
    if (!Double.isFinite(value) || Math.abs(value) >= 1e6) {
      return of(value);
    }
    BigDecimal rounded = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
    return rounded.signum() == 0 && value != 0 ? of(value, 2) : rounded.toPlainString();
  }

  /** Returns a point such as (0.5, 0.25), or the bare number if it has one entry. */
  public static String point(double[] entries, int digits) {
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < Math.min(entries.length, 8); i++) {
      shown.add(of(entries[i], digits));
    }
    String list = String.join(", ", shown) + (shown.size() < entries.length ? ", …" : "");
    return entries.length == 1 ? list : "(" + list + ")";
  }

  /**
   * Returns the significant digits to show an input with: the usual, or more where those would pass
   * it off as a rounder number, such as 1.0000001 for 1.
   */
  public static int digitsToState(double value) {
    int digits = USUAL;
    while (digits < 12
        && Double.isFinite(value)
        && !of(value, digits).equals(of(value, 12))
        && of(value, digits).equals(of(value, 2))) {
      digits++;
    }
    return digits;
  }

  /** Returns the fewest digits, from the usual, at which two numbers read differently. */
  public static int digitsToTell(double a, double b) {
    for (int digits = USUAL; digits <= ALL; digits++) {
      if (!of(a, digits).equals(of(b, digits))) {
        return digits;
      }
    }
    return USUAL;
  }
}
