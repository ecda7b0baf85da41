package optigrade.core.language.octave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import optigrade.core.language.script.Datum;
import optigrade.core.language.script.Dialect.Repair;
import optigrade.core.language.script.ScriptOutline;
import optigrade.runner.protocol.Fault;

/**
 * The changes that would mend a dot too many or too few, a missing transpose, or a row for a
 * column.
 */
final class OwnMistakes {
  private static final Set<String> ENTRYWISE = Set.of(".*");
  private static final Set<String> MATRIX = Set.of("*", "^");

  /** So many single changes leave room for the wider ones among those that are tried. */
  private static final int MOST_SINGLE = 4;

  private static final Comparator<Operator> LAST_FIRST =
      Comparator.comparingInt(operator -> -operator.token().offset());

  private record Operator(MFile file, Token token) {
    Fault.Frame place() {
      return new Fault.Frame(file.path(), file.name, token.line());
    }
  }

  private final List<ScriptOutline.Definition> functions;
  private final List<Operator> operators = new ArrayList<>();

  OwnMistakes(Program program, List<ScriptOutline.Definition> functions) {
    this.functions = functions;
    functions.stream()
        .flatMap(function -> program.graded(function.place().method()).stream())
        .flatMap(file -> program.reach(file).files().stream())
        .distinct()
        .forEach(
            file ->
                file.tokens.stream()
                    .filter(t -> ENTRYWISE.contains(t.text()) || MATRIX.contains(t.text()))
                    .forEach(token -> operators.add(new Operator(file, token))));
  }

  /**
   * Returns the changes to try, the narrowest first.
   *
   * @param misfits where a matrix operation failed on its operands' shapes
   * @param rows the functions whose answers may have been transposed
   */
  List<Repair> repairs(List<Fault.Frame> misfits, List<String> rows) {
    List<Repair> repairs = new ArrayList<>();
    for (ScriptOutline.Definition function : functions) {
      if (rows.contains(function.place().method())) {
        Datum change = Datum.list(Datum.list(), new Datum.Text(function.place().method()));
        repairs.add(new Repair("row-for-column", function.place(), change));
      }
    }
    Predicate<Operator> failed =
        operator ->
            misfits.stream()
                .anyMatch(
                    at ->
                        at.className().equals(operator.file().path())
                            && at.line() == operator.token().line());
    List<Operator> misfitting = among(MATRIX).stream().filter(failed).toList();
    repairs.addAll(swaps("matrix-for-entrywise", misfitting, old -> "." + old));
    repairs.addAll(swaps("entrywise-for-matrix", among(ENTRYWISE), old -> "*"));
    List<Operator> products =
        Stream.concat(misfitting.stream(), among(ENTRYWISE).stream())
            .filter(operator -> operator.token().text().endsWith("*"))
            .toList();
    repairs.addAll(swaps("transpose-missing", products, old -> "'*"));
    return repairs;
  }

  private List<Operator> among(Set<String> spellings) {
    return operators.stream().filter(each -> spellings.contains(each.token().text())).toList();
  }

  /** Returns a change for each of the first few operators, and one for all of them. */
  private static List<Repair> swaps(
      String mistake, List<Operator> suspects, UnaryOperator<String> other) {
    List<Repair> repairs = new ArrayList<>();
    suspects.stream()
        .limit(MOST_SINGLE)
        .forEach(one -> repairs.add(swap(mistake, List.of(one), other)));
    if (suspects.size() > 1) {
      repairs.add(swap(mistake, suspects, other));
    }
    return repairs;
  }

  private static Repair swap(
      String mistake, List<Operator> operators, UnaryOperator<String> other) {
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    // From the end, so that the earlier offsets stay.
    for (Operator operator : operators.stream().sorted(LAST_FIRST).toList()) {
      MFile file = operator.file();
      Token token = operator.token();
      String text = file.source.text();
      String spelling = other.apply(token.text());
      // After a space, a quote may start a string.
      int start =
          spelling.startsWith("'")
              ? text.substring(0, token.offset()).replaceFirst("[ \t]+\\z", "").length()
              : token.offset();
      texts
          .computeIfAbsent(file.path(), path -> new StringBuilder(text))
          .replace(start, token.offset() + token.text().length(), spelling);
    }
    List<Datum> edits = new ArrayList<>();
    texts.forEach((path, text) -> edits.add(Datum.texts(List.of(path, text.toString()))));
    return new Repair(
        mistake, operators.get(0).place(), Datum.list(new Datum.Items(edits), new Datum.Text("")));
  }
}
