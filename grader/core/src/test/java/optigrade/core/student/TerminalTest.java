package optigrade.core.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "TERM, xterm, Linux, true",
    "NO_COLOR, 1, Linux, false",
    "NO_COLOR, '', Mac OS X, true",
    "TERM, dumb, Linux, false",
    "WT_SESSION, 1, Windows 11, true",
    "OS, Windows_NT, Windows 10, false"
  })
  void colourFollowsTheEnvironment(String variable, String value, String system, boolean colour) {
    assertThat(Terminal.wantsColour(Map.of(variable, value), system)).isEqualTo(colour);
  }
}
