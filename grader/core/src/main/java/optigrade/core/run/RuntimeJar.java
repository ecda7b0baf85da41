package optigrade.core.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import optigrade.core.course.Role;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;

/**
 * A child's whole class path: the API, the runner, each topic's {@code child} folder and EJML,
 * copied out of our own class path.
 */
public final class RuntimeJar {
  /** EJML keeps its concurrency classes under another name, pabeles. */
  private static final Pattern WANTED =
      Pattern.compile(
          "(optigrade/(api|runner|core/topics/\\w+/child)|org/ejml|pabeles)/.*\\.class");

  /** One class from each jar or folder that these may be spread over. */
  private static final List<String> ONE_CLASS_PER_ROOT =
      List.of(
          "optigrade/api/Objective.class",
          "optigrade/runner/Child.class",
          "optigrade/core/topics/Topic.class",
          "org/ejml/data/DMatrixRMaj.class",
          "org/ejml/simple/SimpleMatrix.class",
          "org/ejml/dense/row/CommonOps_DDRM.class",
          "org/ejml/dense/row/CommonOps_FDRM.class",
          "org/ejml/dense/row/CommonOps_CDRM.class",
          "org/ejml/dense/row/CommonOps_ZDRM.class",
          "org/ejml/sparse/csc/CommonOps_DSCC.class",
          "org/ejml/sparse/csc/CommonOps_FSCC.class");

  /** Any fixed time, which spares a look at the clock and the time zone for every entry. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private RuntimeJar() {}

  /** Writes the jar, uncompressed so that a child need not inflate it. */
  public static void write(Path file) throws IOException {
    Set<Path> roots = new LinkedHashSet<>();
    for (String resource : ONE_CLASS_PER_ROOT) {
      roots.add(ClassPath.rootOf(resource));
    }
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
      for (Map.Entry<String, byte[]> entry :
          ClassPath.read(roots, WANTED.asMatchPredicate()).entrySet()) {
        add(out, entry.getKey(), entry.getValue());
      }
      for (Class<?> role : Topics.all(Topic::roles).stream().map(Role::type).distinct().toList()) {
        add(out, ProxyClass.name(role) + ".class", ProxyClass.of(role));
      }
    }
  }

  private static void add(ZipOutputStream out, String name, byte[] bytes) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(crc.getValue());
    entry.setTimeLocal(TIME);
    out.putNextEntry(entry);
    out.write(bytes);
    out.closeEntry();
  }
}
