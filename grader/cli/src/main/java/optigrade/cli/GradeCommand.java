package optigrade.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import optigrade.cases.UnusableInput;
import optigrade.cli.intake.Download;
import optigrade.core.Grader;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.sources.Submission;
import optigrade.core.student.ExitStatus;
import optigrade.core.student.Terminal;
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
    footer = {"%nExample:", "  optigrade grade test-cases/sample-class/lab-report --out graded"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GradeCommand implements Callable<Integer> {
  private static final String REPORT = "report.html";
  private static final int BYTES_TO_RECOGNISE = 4096;

  @Spec private CommandSpec spec;
  @Mixin private CourseOptions course;
  @Mixin private SandboxOption sandbox;

  @Parameters(paramLabel = "SUBMISSION", description = "A folder, an archive or one Java file.")
  private Path path;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    Submission submission = Download.single(path);
    refuseToOverwrite(out.resolve("result.json"), "\"graderVersion\"");
    refuseToOverwrite(out.resolve(REPORT), "optigrade");
    CompletableFuture<Reports> reports = CompletableFuture.supplyAsync(Reports::new);
    try (Grader grader = new Grader(course.recordings(), sandbox.mode())) {
      grader.caveat().ifPresent(spec.commandLine().getErr()::println);
      Graded graded = grader.grade(submission);
      reports.join().write(graded, out);
      PrintWriter console = spec.commandLine().getOut();
      console.print(ConsoleSummary.of(graded.result(), out.resolve(REPORT), Terminal.hasColour()));
      return Grader.faulted(graded.result()) ? ExitStatus.FAULT : ExitStatus.DONE;
    }
  }

  private static void refuseToOverwrite(Path file, String sign) throws IOException {
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        String start = new String(in.readNBytes(BYTES_TO_RECOGNISE), StandardCharsets.UTF_8);
        if (!start.contains(sign)) {
          throw new UnusableInput(
              file + " was not written by optigrade, and was left as it is. Choose another --out.");
        }
      }
    }
  }
}
