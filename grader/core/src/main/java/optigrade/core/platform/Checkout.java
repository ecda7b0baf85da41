package optigrade.core.platform;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.SourceError;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;

/**
 * The student's files, and their lines as a platform counts them. A result counts a notebook's
 * lines within a cell, but GitHub shows the notebook's JSON.
 */
record Checkout(Path folder, Submission submission) {
  private record CodeLine(int inFile, int inCell, String text) {}

  /** Returns the line of an error, from 1. */
  int line(SourceError error) {
    if (!isNotebook(error.file())) {
      return Math.max(1, error.line());
    }
    String text = error.source().strip();
    return last(error.file(), line -> line.inCell == error.line() && line.text.strip().equals(text))
        .orElse(1);
  }

  /** Returns the line on which the exercise's class, or one of its functions, starts. */
  int declaration(ExerciseResult exercise) {
    String name = Sources.stem(exercise.file().substring(exercise.file().lastIndexOf('/') + 1));
    String function = Pattern.quote(exercise.id().replace('-', '_'));
    Predicate<String> starts =
        Pattern.compile(
                "\\b(class|record) +"
                    + Pattern.quote(name)
                    + "\\b|^(def|function)\\b[^(]*\\b"
                    + function)
            .asPredicate();
    if (isNotebook(exercise.file())) {
      return last(exercise.file(), line -> starts.test(line.text)).orElse(1);
    }
    List<String> lines =
        submission.files().stream()
            .filter(file -> file.path().equals(exercise.file()))
            .flatMap(file -> file.text().lines())
            .toList();
    return 1
        + IntStream.range(0, lines.size())
            .filter(i -> starts.test(lines.get(i)))
            .findFirst()
            .orElse(0);
  }

  private static boolean isNotebook(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".ipynb");
  }

  /** In a notebook, the last definition counts. */
  private OptionalInt last(String notebook, Predicate<CodeLine> wanted) {
    try {
      return cells(folder.resolve(notebook)).stream()
          .filter(wanted)
          .mapToInt(CodeLine::inFile)
          .max();
    } catch (IOException e) {
      // It is damaged, or was inside an archive.
      return OptionalInt.empty();
    }
  }

  /** A cell's source is a list of lines, or one string. */
  private static List<CodeLine> cells(Path notebook) throws IOException {
    List<CodeLine> lines = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(notebook.toFile())) {
      while (json.nextToken() != null) {
        JsonStreamContext at = json.getParsingContext();
        if (json.hasToken(JsonToken.VALUE_STRING)
            && "source".equals((at.inArray() ? at.getParent() : at).getCurrentName())) {
          int inCell = at.inArray() ? at.getCurrentIndex() : 0;
          for (String text : json.getText().lines().toList()) {
            lines.add(new CodeLine(json.currentTokenLocation().getLineNr(), ++inCell, text));
          }
        }
      }
    }
    return lines;
  }
}
