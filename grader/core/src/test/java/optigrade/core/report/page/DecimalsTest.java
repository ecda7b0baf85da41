package optigrade.core.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0.25, 0.25", "-0.0, 0", "100, 100", "0.453061, 0.45306", "0.0022185, 0.0022185",
        "1.57421e-9, 1.5742e-9",
    "1e-8, 1e-8", "99999.9, 1e5", "-1e300, -1e300", "4.9e-324, 4.9407e-324", "NaN, NaN",
        "-Infinity, -Infinity"
  })
  void showsFiveSignificantDigits(double value, String shown) {
    assertThat(Decimals.of(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5000", "-0.0, 0.0000", "-1e-8, -1e-8", "1e300, 1e300"})
  void fixedPlacesHideNoSmallNumberAndSpellOutNoHugeOne(double value, String shown) {
    assertThat(Decimals.fixed(value, 4)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "1.0000001, 1.0000001",
    "0.2499999, 0.2499999",
    "0.30000000000000004, 0.3",
    "0.67957046, 0.67957"
  })
  void anInputJustOffARoundNumberDoesNotLookLikeIt(double value, String shown) {
    assertThat(Decimals.of(value, Decimals.digitsToState(value))).isEqualTo(shown);
  }

  @Property(tries = 300, seed = "1")
  void allDigitsReadBackAsTheSameNumber(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L) + 0.0;

    assertThat(Double.valueOf(Decimals.of(value, Decimals.ALL))).isEqualTo(Double.valueOf(value));
  }
}
