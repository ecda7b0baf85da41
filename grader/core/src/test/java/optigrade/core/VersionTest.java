package optigrade.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void isTheVersionOfTheBuild() throws IOException {
    String pom = Files.readString(Path.of(System.getProperty("optigrade.root"), "pom.xml"));

    assertThat(pom)
        .containsIgnoringWhitespaces(
            "<artifactId>optigrade</artifactId><version>" + Version.current() + "</version>");
  }
}
