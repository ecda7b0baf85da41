package optigrade.cli.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import optigrade.cases.Json;
import optigrade.cases.Recordings;
import optigrade.core.run.Launch;
import optigrade.core.run.Sandbox;
import optigrade.core.student.ExitStatus;
import org.jspecify.annotations.Nullable;

/**
 * The main class of a worker JVM, which keeps a compiler and the checks warm for many submissions.
 * It reads a line of JSON for its setup and one for each job, and ends as soon as its input does.
 */
public final class Worker {
  /** Starts each line of ours, since the JVM prints its own warnings to the same stream. */
  static final String PREFIX = "optigrade-worker ";

  /**
   * The recordings come this way so that a secret seed's are never on disk. None means built in.
   */
  record Setup(Launch launch, Map<String, String> recordings) {}

  /**
   * What came of a job.
   *
   * @param row absent if the files could not be written, and then {@code failure} says why
   */
  record Done(@Nullable Row row, String failure, boolean worn) {}

  private Worker() {}

  public static void main(String[] arguments) {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    new Thread(() -> listen(lines), "listener").start();
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    try {
      Setup setup = Json.read(lines.take(), Setup.class);
      Recordings recordings =
          setup.recordings().isEmpty()
              ? Recordings.builtIn()
              : Recordings.ofFiles(setup.recordings());
      Desk desk = new LocalDesk(recordings, Sandbox.join(setup.launch()));
      while (true) {
        out.println("\n" + PREFIX + Json.write(grade(desk, Json.read(lines.take(), Job.class))));
      }
    } catch (Throwable e) {
      out.println(e.toString());
    } finally {
      Runtime.getRuntime().halt(ExitStatus.FAULT);
    }
  }

  private static Done grade(Desk desk, Job job) {
    try {
      return new Done(desk.grade(job), "", desk.worn());
    } catch (IOException e) {
      return new Done(null, e.toString(), false);
    }
  }

  private static void listen(BlockingQueue<String> lines) {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      in.lines().forEach(lines::add);
    } catch (IOException e) {
      // The run is over either way.
    } finally {
      Runtime.getRuntime().halt(ExitStatus.DONE);
    }
  }
}
