package optigrade.core.language.python;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import optigrade.core.sources.ReadLimits;

/** A Jupyter notebook as the text of its code cells, each after a line that gives its number. */
public final class Notebook {
  private static final String MARK = "# %% cell ";
  private static final Pattern MARKED = Pattern.compile("(?m)^# %% cell (\\d{1,9})$");
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  /** A line as Jupyter shows it. Cells of every kind are counted, from 1. */
  record Position(int cell, int line) {}

  private Notebook() {}

  /** Returns a file's code. Text that is no notebook is left as it is. */
  public static String code(String fileName, String text) {
    if (!fileName.toLowerCase(Locale.ROOT).contains(".ipynb")
        && !text.stripLeading().startsWith("{")) {
      return text;
    }
    JsonNode cells;
    try {
      JsonNode notebook = JSON.readTree(text);
      cells =
          notebook.has("worksheets") ? notebook.at("/worksheets/0/cells") : notebook.path("cells");
    } catch (IOException e) {
      cells = MissingNode.getInstance();
    }
    if (!cells.isArray()) {
      return text.substring(0, Math.min(text.length(), ReadLimits.SOURCE_BYTES));
    }
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      JsonNode cell = cells.get(i);
      if (cell.path("cell_type").asText().equals("code")) {
        String source = text(cell.has("input") ? cell.get("input") : cell.path("source"));
        code.append(MARK).append(i + 1).append('\n');
        code.append(MARKED.matcher(source).replaceAll("$0.")).append('\n');
      }
    }
    return code.toString();
  }

  private static String text(JsonNode source) {
    StringBuilder text = new StringBuilder(source.isArray() ? "" : source.asText(""));
    source.forEach(line -> text.append(line.asText("")));
    return text.toString().replaceAll("\r\n?", "\n").replace("\uFEFF", "");
  }

  /** Returns where a line of a notebook's code is, and nothing for any other file. */
  static Optional<Position> position(String code, int line) {
    List<String> above =
        code.startsWith(MARK) ? code.lines().limit(Math.max(0, line)).toList() : List.of();
    for (int i = above.size() - 1; i >= 0; i--) {
      Matcher mark = MARKED.matcher(above.get(i));
      if (mark.matches()) {
        return Optional.of(new Position(Integer.parseInt(mark.group(1)), above.size() - 1 - i));
      }
    }
    return Optional.empty();
  }
}
