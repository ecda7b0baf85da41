package optigrade.cli.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The submissions that are kept in test-cases. */
public final class Samples {
  public static final Path ROOT = Path.of(System.getProperty("optigrade.root"));
  public static final String STUDENT = "src/main/java/student";

  private Samples() {}

  public static Path folder(String name) {
    return ROOT.resolve("test-cases/sample-class").resolve(name);
  }

  public static List<Path> rightVariants() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("test-cases/right-variants"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  /** Puts a sample's classes in place of those in a student's folder. */
  public static void fill(Path student, String sample) throws IOException {
    Path target = Files.createDirectories(student.resolve(STUDENT));
    for (Path file : sources(sample)) {
      Files.write(target.resolve(file.getFileName()), Files.readAllBytes(file));
    }
  }

  static List<Path> sources(String sample) throws IOException {
    try (Stream<Path> files = Files.list(folder(sample).resolve(STUDENT))) {
      return files.sorted().toList();
    }
  }
}
