package optigrade.cli.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import optigrade.core.text.Texts;

/** Times {@code grade --watch} from a save until it has written the report and waits again. */
final class Saves {
  private static final int SAVES = 9;
  private static final long THINKING_MILLIS = 1500;

  private Saves() {}

  /** The saves make a mistake in one class and mend it, in turns. */
  static double medianSeconds(Path work, Path optigrade) throws IOException, InterruptedException {
    Path folder = GeneratedClass.write(work.resolve("watched"), GeneratedClass.rightBut("", 0));
    Process watch =
        new ProcessBuilder(
                optigrade.toString(), "grade", "watched", "--out", "watched-out", "--watch")
            .directory(work.toFile())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader console = watch.inputReader(StandardCharsets.UTF_8)) {
      awaitReport(console);
      double[] seconds = new double[SAVES];
      for (int i = 0; i < SAVES; i++) {
        String statement = i % 2 == 0 ? "return g;" : "";
        String source = GeneratedClass.rightBut(statement, 0).get("SteepestDescent.java");
        Thread.sleep(THINKING_MILLIS + 7L * i);
        long start = System.nanoTime();
        Files.writeString(folder.resolve("src/main/java/student/SteepestDescent.java"), source);
        awaitReport(console);
        seconds[i] = (System.nanoTime() - start) / 1e9;
      }
      Arrays.sort(seconds);
      return seconds[SAVES / 2];
    } finally {
      watch.destroy();
      watch.waitFor();
    }
  }

  private static void awaitReport(BufferedReader console) throws IOException {
    String waiting = new Texts("student").get("watch.waiting");
    if (console.lines().noneMatch(line -> line.contains(waiting))) {
      throw new IOException("The watch ended");
    }
  }
}
