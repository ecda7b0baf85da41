package optigrade.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import optigrade.core.course.CourseFile;
import optigrade.core.course.UnusableInput;
import optigrade.core.student.ExitStatus;
import optigrade.reference.record.Recorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Records the default course again. It is for those who change optigrade itself. */
@Command(
    name = "record",
    description =
        "For those who change optigrade itself: writes the default course's public recordings again.",
    footer = {
      "%nExample:",
      "  optigrade record test-cases/src/main/resources/optigrade/cases/recordings"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RecordCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new folder, or one that holds recordings.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    List<Path> old = List.of();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        old = files.toList();
      }
    }
    if (!old.stream()
        .allMatch(
            file ->
                file.getFileName()
                    .toString()
                    .matches("index\\.json|experiments\\.json|.*\\.(sheet|clues)\\.json"))) {
      throw new UnusableInput(
          folder + " holds other files than recordings, and was left as it is.");
    }
    Map<String, String> files = Recorder.record(CourseFile.builtIn(), Recorder.PUBLIC_SEED).files();
    Files.createDirectories(folder);
    for (Path file : old) {
      Files.delete(file);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    spec.commandLine().getOut().println("Wrote " + files.size() + " files to " + folder + ".");
    return ExitStatus.DONE;
  }
}
