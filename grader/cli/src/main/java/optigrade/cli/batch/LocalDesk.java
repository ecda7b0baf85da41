package optigrade.cli.batch;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import optigrade.cases.Recordings;
import optigrade.core.Grader;
import optigrade.core.report.Reports;
import optigrade.core.run.Sandbox;

/** Grades in this JVM. */
final class LocalDesk implements Desk {
  private final CompletableFuture<Reports> reports = CompletableFuture.supplyAsync(Reports::new);
  private final Grader grader;

  LocalDesk(Recordings recordings, Sandbox sandbox) {
    grader = new Grader(recordings, sandbox);
  }

  @Override
  public Row grade(Job job) throws IOException {
    return job.deliver(grader.grade(job.submission()), reports.join());
  }

  @Override
  public boolean worn() {
    return grader.worn();
  }

  @Override
  public void close() {
    grader.close();
  }
}
