package optigrade.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import optigrade.api.Objective;
import optigrade.cli.files.Checksum;
import optigrade.core.Grader;
import optigrade.core.course.Fingerprint;
import optigrade.core.run.ClassPath;
import optigrade.runner.Invoker;

/** Tells one build of the grader from another that has the same version number. */
final class Build {
  private static final List<Class<?>> MODULES =
      List.of(Objective.class, Invoker.class, Grader.class, Build.class);

  private Build() {}

  /** Returns a hash of the names and checksums of all our classes and resources. */
  static String fingerprint() throws IOException {
    Set<Path> roots = new LinkedHashSet<>();
    for (Class<?> module : MODULES) {
      roots.add(ClassPath.rootOf(module.getName().replace('.', '/') + ".class"));
    }
    Map<String, String> checksums = new TreeMap<>();
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        ClassPath.read(List.of(root), name -> name.startsWith("optigrade/"))
            .forEach((name, bytes) -> checksums.put(name, Checksum.of(bytes)));
      } else {
        // A jar lists its checksums, so nothing has to be inflated.
        try (ZipFile jar = new ZipFile(root.toFile())) {
          jar.stream()
              .filter(entry -> entry.getName().startsWith("optigrade/") && !entry.isDirectory())
              .forEach(
                  entry ->
                      checksums.put(entry.getName(), Checksum.of(entry.getCrc(), entry.getSize())));
        }
      }
    }
    return Fingerprint.of(checksums.toString());
  }
}
