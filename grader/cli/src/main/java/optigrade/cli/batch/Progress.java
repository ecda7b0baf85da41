package optigrade.cli.batch;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Says how far a run is and how long it will take: in place on a terminal, in lines in a log. */
final class Progress {
  private static final long SECOND = 1_000_000_000;
  private static final long BETWEEN_LOG_LINES = 10 * SECOND;
  private static final int WIDTH = 50;

  private final PrintWriter out;
  private final boolean terminal;
  private final int total;
  private final int jobs;
  private final LongSupplier clock;
  private int done;
  private long warmAt;
  private long shownAt;

  Progress(PrintWriter out, boolean terminal, int total, int jobs, LongSupplier nanoClock) {
    this.out = out;
    this.terminal = terminal;
    this.total = total;
    this.jobs = jobs;
    this.clock = nanoClock;
    this.shownAt = nanoClock.getAsLong();
  }

  static String submissions(long count) {
    return count + (count == 1 ? " submission" : " submissions");
  }

  /** Counts one submission. Each job's first includes its start, so the estimate leaves it out. */
  synchronized void step() {
    long now = clock.getAsLong();
    done++;
    if (done <= jobs) {
      warmAt = now;
    }
    String line = "Graded " + done + " of " + total;
    if (done > 2 * jobs && done < total) {
      line += ", about " + roughly((now - warmAt) / (done - jobs) * (total - done)) + " left";
    }
    if (terminal) {
      out.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())));
      out.print(done == total ? System.lineSeparator() : "");
    } else if (done == total || now - shownAt >= BETWEEN_LOG_LINES) {
      out.println(line);
      shownAt = now;
    }
    out.flush();
  }

  private static String roughly(long nanos) {
    long seconds = Math.max(1, (nanos + SECOND / 2) / SECOND);
    return seconds < 100 ? seconds + " s" : (seconds + 30) / 60 + " min";
  }
}
