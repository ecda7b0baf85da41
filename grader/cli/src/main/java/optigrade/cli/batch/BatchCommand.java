package optigrade.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import optigrade.cases.Fingerprint;
import optigrade.cases.Json;
import optigrade.cases.Recordings;
import optigrade.cases.UnusableInput;
import optigrade.cli.CourseOptions;
import optigrade.cli.SandboxOption;
import optigrade.cli.gradebook.Gradebook;
import optigrade.cli.intake.Download;
import optigrade.cli.intake.Entrant;
import optigrade.core.Version;
import optigrade.core.report.AtomicFiles;
import optigrade.core.run.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Grades a class. */
@Command(
    name = "batch",
    description = {
      "Grades a class, and writes a dashboard, the grades and every report.",
      "Run again, it grades only what is missing or has changed."
    },
    footer = {
      "%nExample:",
      "  optigrade batch download.zip --out graded",
      "  optigrade batch download.zip --out graded --seed 48151623 --gradebook worksheet.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class BatchCommand implements Callable<Integer> {
  /** Each job needs about half a gigabyte, so a large machine is not filled unless it is asked. */
  private static final int MOST_JOBS_UNASKED = 8;

  @Spec private CommandSpec spec;
  @Mixin private CourseOptions course;
  @Mixin private SandboxOption sandboxOption;
  @Mixin private GradebookOptions gradebookOptions;

  @Parameters(
      paramLabel = "SUBMISSIONS",
      description = "A platform's download or a folder of folders, as a folder or a zip.")
  private Path submissions;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many to grade at once. The default is one for each core, up to 8.")
  private int jobs = Math.min(MOST_JOBS_UNASKED, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = ShardConverter.class,
      description = "Grade only share I of N, counted from 1. Join the shares with merge.")
  private Shard shard = Shard.WHOLE;

  static final class ShardConverter implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      return Shard.parse(text);
    }
  }

  @Override
  public Integer call() throws IOException {
    if (jobs < 1) {
      throw new UnusableInput("--jobs must be 1 or more, not " + jobs + ".");
    }
    if (Files.exists(submissions)
        && Files.exists(out)
        && submissions.toRealPath().startsWith(out.toRealPath())) {
      throw new UnusableInput(
          "The submissions are in " + out + ". Choose a folder of its own for --out.");
    }
    Output.check(out, List.of());
    Gradebook gradebook = gradebookOptions.read();
    try (Download download = Download.open(submissions, out)) {
      Recordings recordings = course.recordings();
      try (Sandbox sandbox = Sandbox.open(sandboxOption.mode(), recordings.course().limits());
          Output output = Output.take(out)) {
        Manifest manifest = grade(download, recordings, sandbox, output);
        Path given = gradebookOptions.file;
        boolean whole = shard.equals(Shard.WHOLE);
        if (given != null && !whole) {
          AtomicFiles.write(output.results().keptGradebook(), Files.readAllBytes(given));
        }
        return output.finish(manifest, whole ? gradebook : null, spec.commandLine().getOut());
      }
    }
  }

  private Manifest grade(Download download, Recordings recordings, Sandbox sandbox, Output output)
      throws IOException {
    PrintWriter log = spec.commandLine().getErr();
    boolean whole = shard.equals(Shard.WHOLE);
    List<Entrant> everybody = download.entrants();
    List<Entrant> share = everybody.stream().filter(e -> shard.has(e.folder())).toList();
    log.println(
        "Found "
            + Progress.submissions(everybody.size())
            + " ("
            + download.layout()
            + ")."
            + (whole ? "" : " Shard " + shard + " has " + share.size() + "."));
    sandbox.caveat().ifPresent(log::println);

    String build = Build.fingerprint();
    output.begin(share.stream().map(Entrant::folder).collect(Collectors.toSet()));
    new Batch(output, recordings, sandbox, build).grade(share, jobs, log);
    return new Manifest(
        Results.FORMAT_VERSION,
        Version.current(),
        build,
        recordings.course(),
        recordings.fingerprint(),
        Fingerprint.of(Json.write(everybody.stream().map(Entrant::identity).toList())),
        shard,
        share.size(),
        download.remarks(),
        whole ? null : gradebookOptions.column);
  }
}
