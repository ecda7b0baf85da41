package optigrade.cli.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import optigrade.core.sources.FileNames;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Files by path, which a test writes as a folder or packs as an archive. */
public final class Tree {
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Returns the files below a folder. */
  public static Tree read(Path folder) throws IOException {
    Tree tree = new Tree();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        tree.with(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return tree;
  }

  public Tree with(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  public Tree with(String path, String text) {
    return with(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds another tree's files, each with a prefix before its path. */
  public Tree with(String prefix, Tree other) {
    other.files.forEach((path, bytes) -> with(prefix + path, bytes));
    return this;
  }

  /** Returns the sources alone, in no folder. */
  public Tree loose() {
    Tree loose = new Tree();
    files.forEach((path, bytes) -> loose.with(path.substring(path.lastIndexOf('/') + 1), bytes));
    loose.files.keySet().removeIf(name -> !name.endsWith(".java"));
    return loose;
  }

  /** Returns the files as another editor saves them. */
  Tree savedAs(Charset charset, String start, String lineEnd) {
    Tree saved = new Tree();
    files.forEach(
        (path, bytes) ->
            saved.with(
                path,
                (start + new String(bytes, StandardCharsets.UTF_8).replace("\n", lineEnd))
                    .getBytes(charset)));
    return saved;
  }

  public Map<String, byte[]> files() {
    return files;
  }

  public Path writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder;
      for (String name : file.getKey().split("/", -1)) {
        path = FileNames.resolve(path, name);
      }
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }

  public byte[] zip() throws IOException {
    return zip("UTF-8");
  }

  /** Returns a zip whose names are in this encoding. */
  public byte[] zip(String encoding) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setEncoding(encoding);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putArchiveEntry(new ZipArchiveEntry(file.getKey()));
        zip.write(file.getValue());
        zip.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  public byte[] tarGz() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
