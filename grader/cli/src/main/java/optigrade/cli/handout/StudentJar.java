package optigrade.cli.handout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import optigrade.core.course.Course;
import optigrade.core.run.ClassPath;

/**
 * The grader that students may have: this program without the reference solver, the instructor's
 * commands and their libraries. The same program always gives the same bytes.
 */
public final class StudentJar {
  /** The jar's name in a handout or a bundle. It looks for recordings.zip beside itself. */
  public static final String NAME = "optigrade-student.jar";

  /** Only what is named here ships, so that nothing new reaches a student by accident. */
  private static final List<String> SHIPPED =
      List.of(
          "optigrade/api/",
          "optigrade/boot/",
          "optigrade/core/",
          "optigrade/runner/",
          "com/fasterxml/",
          "freemarker/",
          "net/jqwik/",
          "org/apiguardian/",
          "org/ejml/",
          "org/junit/jupiter/api/",
          "org/junit/jupiter/engine/",
          "org/junit/platform/",
          "org/objectweb/asm/",
          "org/opentest4j/",
          "pabeles/");

  private static final Pattern FOR_A_PACKAGE =
      Pattern.compile("^META-INF/(versions/\\d+|services)/");
  private static final Pattern NOTICE =
      Pattern.compile("META-INF/(optigrade/.*|[^/]*(LICENSE|NOTICE)[^/]*)");
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Main-Class: optigrade.boot.Boot
      Start-Class: optigrade.core.student.StudentCommand
      Multi-Release: true
      """;

  private StudentJar() {}

  /** Returns the jar at one of {@link Deflater}'s levels of compression. */
  public static byte[] bytes(Course.Language language, int level) throws IOException {
    String manifest =
        MANIFEST + (language == Course.Language.JAVA ? "" : "Needs-Compiler: false\n");
    SortedMap<String, byte[]> files = ClassPath.read(StudentJar::ships);
    // An IDE shows the API's Javadoc from the sources beside its classes.
    files.putAll(ClassPath.below("optigrade/handout/api"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      jar.setLevel(level);
      add(jar, JarFile.MANIFEST_NAME, manifest.getBytes(StandardCharsets.UTF_8));
      for (String folder : folders(files.keySet())) {
        add(jar, folder, new byte[0]);
      }
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        add(jar, file.getKey(), file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static boolean ships(String name) {
    String path = FOR_A_PACKAGE.matcher(name).replaceFirst("").replace('.', '/');
    return SHIPPED.stream().anyMatch(path::startsWith) || NOTICE.matcher(name).matches();
  }

  /** Class-path scanners, JUnit's among them, find a package by its folder's entry. */
  private static Set<String> folders(Set<String> names) {
    Set<String> folders = new TreeSet<>();
    for (String name : names) {
      for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
        folders.add(name.substring(0, end + 1));
      }
    }
    return folders;
  }

  private static void add(ZipOutputStream jar, String name, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    jar.putNextEntry(entry);
    jar.write(bytes);
  }
}
