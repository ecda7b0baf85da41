package optigrade.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import optigrade.cli.intake.Download;
import optigrade.core.Grader;
import optigrade.core.language.Language;
import optigrade.core.recording.Recordings;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.sources.SourceKind;
import optigrade.core.sources.Submission;
import optigrade.core.student.ExitStatus;
import optigrade.core.student.ReportFolder;
import optigrade.core.student.Terminal;
import optigrade.core.student.Watch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades one submission. */
@Command(
    name = "grade",
    description = "Grades one submission, and writes result.json and report.html.",
    footer = {"%nExample:", "  optigrade grade lab1 --course course.toml --out graded"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GradeCommand implements Callable<Integer> {
  private static final String REPORT = "report.html";

  @Spec private CommandSpec spec;
  @Mixin private CourseOptions course;
  @Mixin private SandboxOption sandbox;

  @Parameters(paramLabel = "SUBMISSION", description = "A folder, an archive or one source file.")
  private Path path;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(names = "--watch", description = "Regrade what changed at every save, until Ctrl-C.")
  private boolean watch;

  @Override
  public Integer call() throws IOException {
    ReportFolder.requireOurs(out);
    Recordings recordings = course.recordings();
    SourceKind sources = Language.of(recordings.course()).sources();
    Submission submission = Download.single(path, sources);
    PrintWriter console = spec.commandLine().getOut();
    try (Grader grader = new Grader(recordings, sandbox.mode())) {
      grader.caveat().ifPresent(spec.commandLine().getErr()::println);
      if (watch) {
        new Watch(grader, recordings.course().exercises(), out, console)
            .follow(() -> Download.single(path, sources));
        return ExitStatus.DONE;
      }
      CompletableFuture<Reports> reports = grader.prepare(recordings.course().exercises());
      Graded graded = grader.grade(submission);
      reports.join().write(graded, out);
      console.print(
          ConsoleSummary.of(
              graded.course(), graded.result(), out.resolve(REPORT), Terminal.hasColour()));
      return Grader.faulted(graded.result()) ? ExitStatus.FAULT : ExitStatus.DONE;
    }
  }
}
