package optigrade.cli.gradebook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.cli.intake.Identity;
import optigrade.cli.intake.SafeNames;
import optigrade.core.sources.FileNames;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;

/** The graded sources as JPlag reads them: {@code jplag/STUDENT/Class.java}, all in UTF-8. */
public final class JplagFolder {
  private static final String NAME = "jplag";

  private JplagFolder() {}

  /** Brings one student's folder up to date, writing only the files that changed. */
  public static void write(Path out, Identity who, Submission submission) throws IOException {
    SafeNames names = SafeNames.forAnyMachine();
    Map<String, byte[]> files = new HashMap<>();
    for (SourceFile file : submission.files()) {
      String name = Sources.stem(file.path().substring(file.path().lastIndexOf('/') + 1));
      files.put(names.claim(name) + ".java", file.text().getBytes(StandardCharsets.UTF_8));
    }
    update(folder(out, who), files);
  }

  /** Brings one student's folder from a shard's output into the merged one. */
  public static void copy(Path shard, Path out, Identity who) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (Path file : list(folder(shard, who))) {
      files.put(FileNames.nameOf(file), Files.readAllBytes(file));
    }
    update(folder(out, who), files);
  }

  /** Removes the sources of those who are no longer in the class. */
  static void keepOnly(Path out, List<Identity> students) throws IOException {
    Set<Path> kept = students.stream().map(who -> folder(out, who)).collect(Collectors.toSet());
    for (Path folder : list(out.resolve(NAME))) {
      if (!kept.contains(folder)) {
        update(folder, Map.of());
      }
    }
  }

  /** A student with no sources has no folder, which JPlag would complain of. */
  private static void update(Path folder, Map<String, byte[]> files) throws IOException {
    Map<String, byte[]> toWrite = new HashMap<>(files);
    for (Path file : list(folder)) {
      String name = FileNames.nameOf(file);
      if (files.containsKey(name) && Arrays.equals(files.get(name), Files.readAllBytes(file))) {
        toWrite.remove(name);
      } else if (name.endsWith(".java")) {
        Files.delete(file);
      }
    }
    if (!toWrite.isEmpty()) {
      Files.createDirectories(folder);
    }
    for (Map.Entry<String, byte[]> file : toWrite.entrySet()) {
      Files.write(FileNames.resolve(folder, file.getKey()), file.getValue());
    }
    if (files.isEmpty() && Files.isDirectory(folder) && list(folder).isEmpty()) {
      Files.delete(folder);
    }
  }

  private static Path folder(Path out, Identity who) {
    return FileNames.resolve(out.resolve(NAME), who.folder());
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
