package optigrade.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a command took, with all the processes that it started.
 *
 * @param megabytes the peak of their resident memory together, with shared pages counted for each
 */
record Cost(double seconds, double cpuSeconds, double megabytes) {
  private static final double TICKS_IN_A_SECOND = 100;
  private static final long SAMPLE_MILLIS = 250;

  /** Runs a command in a folder, and fails unless it succeeds. */
  static Cost of(Path folder, Object... words) throws IOException, InterruptedException {
    List<String> command = Stream.of(words).map(String::valueOf).toList();
    Path log = folder.resolve("command.log");
    double cpuBefore = cpuOfEndedChildren();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    long kilobytes = 0;
    while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      Stream<ProcessHandle> all =
          Stream.concat(Stream.of(process.toHandle()), process.descendants());
      kilobytes = Math.max(kilobytes, all.mapToLong(Cost::residentKilobytes).sum());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log));
    }
    return new Cost(seconds, cpuOfEndedChildren() - cpuBefore, kilobytes / 1024.0);
  }

  static List<Cost> repeated(int runs, Callable<Cost> run) throws Exception {
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      costs.add(run.call());
    }
    return costs;
  }

  /** Returns the median of each figure. */
  static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::seconds),
        median(costs, Cost::cpuSeconds),
        median(costs, Cost::megabytes));
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    double[] sorted = costs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Reads cutime and cstime, fields 16 and 17 of proc(5)'s stat. */
  private static double cpuOfEndedChildren() throws IOException {
    String stat = Files.readString(Path.of("/proc/self/stat"));
    String[] fromThird = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fromThird[13]) + Long.parseLong(fromThird[14])) / TICKS_IN_A_SECOND;
  }

  private static long residentKilobytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s, %.1f CPU-s", seconds, cpuSeconds);
  }
}
