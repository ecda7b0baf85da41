package optigrade.cli.handout;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the running program's own files, whether it is one jar or many jars and folders. */
final class ClassPath {
  private ClassPath() {}

  /** Returns the wanted files by name. Service lists and notices of one name are joined. */
  static SortedMap<String, byte[]> read(Predicate<String> wanted) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String element :
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .toList()) {
      Path root = Path.of(element);
      if (Files.isRegularFile(root)) {
        readJar(root, wanted, files);
      } else if (!element.isEmpty() && Files.isDirectory(root)) {
        readFolder(root, wanted, files);
      }
    }
    return files;
  }

  /** Returns the files in one folder and below it, by their names within it. */
  static SortedMap<String, byte[]> below(String folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    read(name -> name.startsWith(folder + "/"))
        .forEach((name, bytes) -> files.put(name.substring(folder.length() + 1), bytes));
    return files;
  }

  private static void readJar(Path jar, Predicate<String> wanted, Map<String, byte[]> files)
      throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          add(files, entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  private static void readFolder(Path root, Predicate<String> wanted, Map<String, byte[]> files)
      throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (wanted.test(name)) {
          add(files, name, Files.readAllBytes(file));
        }
      }
    }
  }

  private static void add(Map<String, byte[]> files, String name, byte[] bytes) {
    boolean joined = name.startsWith("META-INF/") && !name.endsWith(".class");
    files.merge(name, bytes, (first, next) -> joined ? join(first, next) : first);
  }

  private static byte[] join(byte[] first, byte[] next) {
    byte[] both = Arrays.copyOf(first, first.length + 1 + next.length);
    both[first.length] = '\n';
    System.arraycopy(next, 0, both, first.length + 1, next.length);
    return both;
  }
}
