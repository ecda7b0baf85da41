package optigrade.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void theEstimateLeavesOutTheSlowStart() {
    StringWriter log = new StringWriter();
    AtomicLong seconds = new AtomicLong();
    Progress progress =
        new Progress(new PrintWriter(log), false, 8, 1, () -> seconds.get() * 1_000_000_000);
    seconds.set(56);

    for (int i = 0; i < 8; i++) {
      seconds.addAndGet(4);
      progress.step();
    }

    assertThat(log.toString().lines())
        .containsExactly(
            "Graded 1 of 8",
            "Graded 4 of 8, about 16 s left",
            "Graded 7 of 8, about 4 s left",
            "Graded 8 of 8");
  }
}
