package optigrade.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import optigrade.cases.UnusableInput;
import optigrade.cli.gradebook.Gradebook;
import optigrade.cli.gradebook.JplagFolder;
import optigrade.core.report.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Joins shards. */
@Command(
    name = "merge",
    description = "Joins the shards of a class into exactly what one batch would have written.",
    footer = {"%nExample:", "  optigrade merge shard-1 shard-2 --out graded"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private GradebookOptions gradebookOptions;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The output of each batch --shard.")
  private List<Path> folders;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    List<Shards.Part> parts = Shards.read(folders);
    for (Path folder : folders) {
      if (Files.exists(out) && Files.isSameFile(folder, out)) {
        throw new UnusableInput(out + " is one of the shards. Choose another folder for --out.");
      }
    }
    Output.check(out, folders);
    Gradebook gradebook = gradebook(parts.get(0));
    Set<String> students =
        parts.stream()
            .flatMap(part -> part.rows().stream())
            .map(Row::folder)
            .collect(Collectors.toSet());
    try (Output output = Output.take(out)) {
      output.begin(students);
      for (Shards.Part part : parts) {
        for (Row row : part.rows()) {
          copy(row, part.results(), output);
        }
      }
      Manifest whole = parts.get(0).manifest().whole(students.size());
      return output.finish(whole, gradebook, spec.commandLine().getOut());
    }
  }

  /** Returns the gradebook that is given here, or else the one that the shards were given. */
  private @Nullable Gradebook gradebook(Shards.Part first) {
    Gradebook given = gradebookOptions.read();
    Path kept = first.results().keptGradebook();
    return given == null && Files.exists(kept)
        ? Gradebook.read(kept, first.manifest().column())
        : given;
  }

  private static void copy(Row row, Results shard, Output output) throws IOException {
    output.journal().strike(row.folder());
    for (String name : Results.FILES) {
      AtomicFiles.write(
          output.results().folderOf(row.folder()).resolve(name),
          Files.readAllBytes(shard.folderOf(row.folder()).resolve(name)));
    }
    JplagFolder.copy(shard.path(), output.results().path(), row.grade().who());
    output.journal().enter(row);
  }
}
