package optigrade.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import optigrade.cases.Fingerprint;
import optigrade.cases.Json;
import optigrade.cases.Recordings;
import optigrade.cases.UnusableInput;
import optigrade.cli.gradebook.JplagFolder;
import optigrade.cli.intake.Entrant;
import optigrade.cli.intake.Identity;
import optigrade.core.Scoresheet;
import optigrade.core.report.Reports;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.Submission;
import optigrade.core.student.Terminal;
import org.jspecify.annotations.Nullable;

/** Grades those students whose results are missing or out of date. */
final class Batch {
  /** Up to this many are graded in this JVM, which is quicker than starting a worker. */
  private static final int FEW = 2;

  /** Making the children's class-data archive costs what it saves on about this many. */
  private static final int WORTH_AN_ARCHIVE = 24;

  private static final int ATTEMPTS = 2;

  private final Output output;
  private final Recordings recordings;
  private final boolean builtIn;
  private final Sandbox sandbox;
  private final String build;

  Batch(Output output, Recordings recordings, Sandbox sandbox, String build) {
    this.output = output;
    this.recordings = recordings;
    this.builtIn = recordings.fingerprint().equals(Recordings.builtIn().fingerprint());
    this.sandbox = sandbox;
    this.build = build;
  }

  void grade(List<Entrant> entrants, int jobs, PrintWriter log) {
    Queue<Entrant> waiting =
        new ConcurrentLinkedQueue<>(entrants.parallelStream().filter(e -> !isCurrent(e)).toList());
    int count = waiting.size();
    if (count < entrants.size()) {
      log.println(
          "Unchanged since the last run: "
              + (entrants.size() - count)
              + ". To grade: "
              + count
              + ".");
    }
    int desks = count <= FEW ? 1 : Math.min(jobs, count / FEW);
    Progress progress = new Progress(log, Terminal.isInteractive(), count, desks, System::nanoTime);
    if (count <= FEW) {
      work(waiting, () -> new LocalDesk(recordings, sandbox.lend()), progress);
      return;
    }
    CompletableFuture<?> archive =
        CompletableFuture.runAsync(
            () -> {
              if (count >= WORTH_AN_ARCHIVE && !sandbox.launch().archived()) {
                Rehearsal.archive(recordings, sandbox.launch());
              }
            });
    Worker.Setup setup =
        new Worker.Setup(sandbox.launch(), builtIn ? Map.of() : recordings.files());
    ExecutorService threads = Executors.newFixedThreadPool(desks);
    Runnable work = () -> work(waiting, () -> new WorkerDesk(setup), progress);
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(work, threads))
                  .limit(desks)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } finally {
      threads.shutdown();
      archive.join();
    }
  }

  private boolean isCurrent(Entrant entrant) {
    Optional<Row> row = output.journal().row(entrant.folder());
    return row.isPresent()
        && !row.get().faulted()
        && output.results().hasFilesOf(entrant.folder())
        && row.get().key().equals(prepare(entrant).key());
  }

  /** Reads a student's sources, and brings their copy for JPlag up to date. */
  private Job prepare(Entrant entrant) {
    Submission submission = entrant.load();
    Identity who = entrant.identity();
    try {
      JplagFolder.write(output.results().path(), who, submission);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String key =
        Fingerprint.of(
            String.join(
                " ",
                build,
                recordings.fingerprint(),
                sandbox.name(),
                submission.fingerprint(),
                Json.write(who)));
    return new Job(
        key, who, submission, output.results().folderOf(who.folder()).toUri().toString());
  }

  private void work(Queue<Entrant> waiting, Supplier<Desk> desks, Progress progress) {
    try (Seat seat = new Seat(desks)) {
      for (Entrant entrant = waiting.poll(); entrant != null; entrant = waiting.poll()) {
        output.journal().strike(entrant.folder());
        output.journal().enter(seat.grade(prepare(entrant)));
        progress.step();
      }
    } catch (IOException e) {
      throw new UnusableInput(
          "Cannot write to "
              + output.results().path()
              + " ("
              + e.getMessage()
              + "). Once it can be written, the same command goes on from here.",
          e);
    } finally {
      waiting.clear();
    }
  }

  /** One job's desk, which is replaced when it fails or wears out. */
  private final class Seat implements AutoCloseable {
    private final Supplier<Desk> desks;
    private @Nullable Desk desk;

    Seat(Supplier<Desk> desks) {
      this.desks = desks;
    }

    Row grade(Job job) throws IOException {
      for (int attempt = 1; ; attempt++) {
        Desk current = desk == null ? desks.get() : desk;
        desk = current;
        try {
          Row row = current.grade(job);
          if (current.worn() || row.faulted()) {
            close();
          }
          if (!row.faulted() || attempt == ATTEMPTS) {
            return row;
          }
        } catch (RuntimeException e) {
          close();
          if (attempt == ATTEMPTS) {
            String name = job.submission().name();
            return job.deliver(
                Scoresheet.ungraded(recordings, sandbox.name(), name, e.toString()), new Reports());
          }
        }
      }
    }

    @Override
    public void close() {
      if (desk != null) {
        desk.close();
        desk = null;
      }
    }
  }
}
