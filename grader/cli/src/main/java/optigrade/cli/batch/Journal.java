package optigrade.cli.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import optigrade.cases.Json;
import optigrade.core.report.AtomicFiles;
import org.jspecify.annotations.Nullable;

/**
 * Who has been graded, one line each. A student is struck out before their files are touched and
 * entered after, so whenever a run is killed, every row that stands matches the files on disk.
 */
final class Journal {
  private record Line(String folder, @Nullable Row row) {}

  private final Path file;
  private final Map<String, Row> rows = new TreeMap<>();

  Journal(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().forEach(this::replay);
    }
  }

  private void replay(String text) {
    try {
      if (!text.isEmpty()) {
        apply(Json.read(text, Line.class));
      }
    } catch (IOException e) {
      // A kill tore this line. Its student was already struck out, or had not been touched.
    }
  }

  synchronized Optional<Row> row(String folder) {
    return Optional.ofNullable(rows.get(folder));
  }

  /** Returns the rows, sorted by folder. */
  synchronized List<Row> rows() {
    return List.copyOf(rows.values());
  }

  synchronized void strike(String folder) throws IOException {
    if (rows.containsKey(folder)) {
      append(new Line(folder, null));
    }
  }

  synchronized void enter(Row row) throws IOException {
    append(new Line(row.folder(), row));
  }

  /** Leaves only the rows that stand, in order, so that equal classes give equal bytes. */
  synchronized void tidy() throws IOException {
    StringBuilder text = new StringBuilder();
    rows.forEach((folder, row) -> text.append(Json.write(new Line(folder, row))).append('\n'));
    AtomicFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The line end comes first, to close a line that was torn. */
  private void append(Line line) throws IOException {
    Files.write(
        file,
        ("\n" + Json.write(line)).getBytes(StandardCharsets.UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    apply(line);
  }

  private void apply(Line line) {
    rows.compute(line.folder(), (folder, before) -> line.row());
  }
}
