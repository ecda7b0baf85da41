package optigrade.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import optigrade.core.compile.Program;
import optigrade.core.course.UnusableInput;
import optigrade.runner.PortableSandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortableSandboxTest extends SandboxContract {
  @Override
  Sandbox.Mode mode() {
    return Sandbox.Mode.OFF;
  }

  @Override
  boolean confines() {
    return PortableSandbox.available();
  }

  @Test
  void saysWhatItDoesNotStop() {
    assertThat(sandbox.name()).isEqualTo("portable");
    assertThat(sandbox.caveat().orElseThrow())
        .contains("it is turned off", confines() ? "a security manager refuse" : "nothing stops");
    assertThat(Sandbox.forgeryWarning(sandbox.name()).orElseThrow()).contains("can be forged");
  }

  @Test
  void isRefusedWhereTheRealSandboxIsRequired() {
    assertThatThrownBy(() -> Sandbox.open(Sandbox.Mode.REQUIRED, LIMITS, Optional.empty()))
        .isInstanceOf(UnusableInput.class)
        .hasMessageContaining("required but cannot be used");
  }

  @Test
  void standsInForABubblewrapThatDoesNotWork(@TempDir Path folder) throws IOException {
    Optional<Path> broken = Optional.of(folder.resolve("bwrap"));
    try (Sandbox fallback = Sandbox.open(Sandbox.Mode.AUTO, LIMITS, broken)) {
      assertThat(fallback.name()).isEqualTo("portable");
      assertThat(fallback.caveat()).isPresent();
    }
  }

  @Test
  void removesTheFolderOfARunThatWasKilled() throws IOException {
    Path stale = Files.createTempDirectory("optigrade-run-");
    Files.writeString(stale.resolve("in-use"), "in-use");

    new RunFolder().close();

    assertThat(stale).doesNotExist();
    assertThat(sandbox.runtimeJar()).exists();
  }

  @Test
  void theJdksOwnThreadsCostNoNewChild() {
    Program program =
        program(
            """
            java.util.stream.IntStream.range(0, 3).forEach(i -> System.out.printf("%.2f%n", 0.5 * i));
            new java.util.zip.Deflater().end();
            """);
    AtomicInteger children = new AtomicInteger();
    Supplier<ChildProcess> counted =
        () -> {
          children.incrementAndGet();
          return new ChildProcess(sandbox.launch(), List.of());
        };

    try (Subject subject = new ChildSubject(counted, program, LIMITS)) {
      for (int exercise = 0; exercise < 2; exercise++) {
        subject.forget();
        assertThat(subject.perform("Mine", List.of(call(1))).get(0).answer()).isEqualTo(RIGHT);
      }
    }

    assertThat(children).hasValue(1);
  }
}
