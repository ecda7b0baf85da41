package optigrade.cli.batch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import optigrade.cli.CourseOptions;
import optigrade.cli.SandboxOption;
import optigrade.cli.adjust.Adjustments;
import optigrade.cli.adjust.AdjustmentsFile;
import optigrade.cli.gradebook.Gradebook;
import optigrade.cli.intake.Download;
import optigrade.cli.intake.HandIn;
import optigrade.cli.intake.Identity;
import optigrade.core.Version;
import optigrade.core.course.Fingerprint;
import optigrade.core.course.Json;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Language;
import optigrade.core.recording.Recordings;
import optigrade.core.run.Sandbox;
import org.jspecify.annotations.Nullable;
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
      "  optigrade batch download.zip --out graded --seed 830417265 --sandbox required",
      "  optigrade batch download.zip --out graded --gradebook worksheet.csv",
      "  optigrade batch download.zip --out graded --adjust adjustments.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class BatchCommand implements Callable<Integer> {
  /** Each job needs about half a gigabyte, so a large machine is not filled unless it is asked. */
  private static final int MOST_JOBS_UNASKED = 8;

  @Spec private CommandSpec spec;
  @Mixin private CourseOptions course;
  @Mixin private SandboxOption sandboxOption;
  @Mixin private GradebookOptions gradebookOptions;
  @Mixin private AdjustOption adjustOption;

  @Parameters(
      paramLabel = "SUBMISSIONS",
      description =
          "A platform's download, or a folder for each student. It may be in a zip or a tar.gz.")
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
    AdjustmentsFile file = adjustOption.read();
    Output.check(out, adjustOption.inputs());
    Gradebook gradebook = gradebookOptions.read();
    Recordings recordings = course.recordings();
    Language language = Language.of(recordings.course());
    try (Download download = Download.open(submissions, out, language.sources())) {
      Adjustments adjustments =
          Adjustments.of(file, recordings.course(), identities(download), gradebook);
      Manifest manifest = manifest(download, recordings);
      PrintWriter log = spec.commandLine().getErr();
      try (Sandbox sandbox = Sandbox.open(sandboxOption.mode(), recordings.course().limits())) {
        language.check(recordings, sandbox);
        return Output.use(
            out,
            log,
            output -> {
              introduce(download, log);
              language.caveat(sandbox).ifPresent(log::println);
              List<HandIn> share = share(download);
              output.begin(
                  manifest, share.stream().map(HandIn::folder).collect(Collectors.toSet()), log);
              new Batch(output, recordings, sandbox, manifest.build()).grade(share, jobs, log);
              return classOutputs(output, manifest, gradebook, file, adjustments)
                  .write(output, Map.of(), spec.commandLine().getOut());
            });
      }
    }
  }

  /** A shard fills in no gradebook, and leaves that and the adjustments to the merge. */
  private ClassOutputs classOutputs(
      Output output,
      Manifest manifest,
      @Nullable Gradebook gradebook,
      @Nullable AdjustmentsFile file,
      Adjustments adjustments)
      throws IOException {
    if (manifest.isWhole()) {
      return new ClassOutputs(manifest, gradebook, adjustments);
    }
    MergeOptions kept = MergeOptions.keep(output, gradebook, gradebookOptions.keepGrades, file);
    return new ClassOutputs(manifest.leaving(gradebookOptions.column, kept), null, adjustments);
  }

  private void introduce(Download download, PrintWriter log) {
    log.println(
        "Found "
            + Progress.submissions(download.handIns().size())
            + " ("
            + download.layout()
            + ")."
            + (shard.equals(Shard.WHOLE)
                ? ""
                : " Shard " + shard + " has " + share(download).size() + "."));
  }

  private List<HandIn> share(Download download) {
    return download.handIns().stream().filter(handIn -> shard.has(handIn.folder())).toList();
  }

  private static List<Identity> identities(Download download) {
    return download.handIns().stream().map(HandIn::identity).toList();
  }

  private Manifest manifest(Download download, Recordings recordings) throws IOException {
    return new Manifest(
        OutputPaths.FORMAT_VERSION,
        Version.current(),
        Build.fingerprint(),
        recordings.course(),
        recordings.fingerprint(),
        course.isSecret(),
        Fingerprint.of(Json.write(identities(download))),
        shard,
        share(download).size(),
        download.remarks(),
        null,
        null);
  }
}
