package optigrade.core.language.script;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import optigrade.core.report.page.Visible;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/**
 * Reads what a student's code returned, or passed on, as the type that Java would have demanded.
 */
final class ScriptAnswers {
  private static final int LONGEST_TEXT = 40;

  /** Says what was found and what was expected, in the language's words. */
  static final class Mismatch extends Exception {
    final String found;
    final String expected;

    Mismatch(String found, String expected) {
      super(null, null, false, false);
      this.found = found;
      this.expected = expected;
    }
  }

  private final Dialect dialect;
  private final Texts texts;
  private final BiFunction<Datum.Other, Class<?>, Object> objects;

  /** Takes the way to make an interface's object from one that stays in the runner. */
  ScriptAnswers(Dialect dialect, BiFunction<Datum.Other, Class<?>, Object> objects) {
    this.dialect = dialect;
    this.texts = dialect.texts();
    this.objects = objects;
  }

  /** Returns how many outputs a function has in a language that may have several. */
  static int outputs(Class<?> type) {
    return type.isRecord() && !isOfNumbers(type) ? ScriptFunction.componentsOf(type).size() : 1;
  }

  private static boolean isOfNumbers(Class<?> record) {
    return ScriptFunction.componentsOf(record).stream().allMatch(c -> c.getType() == double.class);
  }

  Object read(Datum datum, Class<?> type) throws Mismatch {
    if (type == double.class) {
      return numbers(datum)
          .filter(matrix -> matrix.size() == 1)
          .orElseThrow(() -> mismatch(datum, "number"))
          .get(0);
    }
    if (type == SimpleMatrix.class) {
      return numbers(datum).orElseThrow(() -> mismatch(datum, "array")).simple();
    }
    if (type == List.class) {
      return vectors(datum);
    }
    if (type.isEnum()) {
      List<String> names = Arrays.stream(type.getEnumConstants()).map(Object::toString).toList();
      int index = datum instanceof Datum.Text text ? names.indexOf(text.text()) : -1;
      if (index < 0) {
        throw mismatch(datum, "constant", '"' + String.join("\", \"", names) + '"');
      }
      return type.getEnumConstants()[index];
    }
    if (type.isRecord()) {
      return record(datum, type);
    }
    if (datum instanceof Datum.Other other) {
      return objects.apply(other, type);
    }
    throw mismatch(datum, "function");
  }

  /** Reads a number, an array, a list of numbers, or a list of equally long rows. */
  private static Optional<Matrix> numbers(Datum datum) {
    if (datum instanceof Datum.Real real) {
      return Optional.of(Matrix.column(real.value()));
    }
    if (datum instanceof Datum.Vector vector) {
      return Optional.of(vector.column());
    }
    if (datum instanceof Datum.Grid grid) {
      return Optional.of(grid.matrix());
    }
    if (!(datum instanceof Datum.Items list)) {
      return Optional.empty();
    }
    List<Matrix> rows = list.items().stream().flatMap(item -> numbers(item).stream()).toList();
    int length = rows.isEmpty() ? 1 : rows.get(0).size();
    if (rows.size() < list.items().size()
        || rows.stream()
            .anyMatch(row -> row.size() != length || Math.min(row.rows(), row.columns()) > 1)) {
      return Optional.empty();
    }
    double[] entries = rows.stream().flatMapToDouble(row -> Arrays.stream(row.entries())).toArray();
    return Optional.of(new Matrix(rows.size(), length, entries));
  }

  private List<Object> vectors(Datum datum) throws Mismatch {
    List<Object> vectors = new ArrayList<>();
    if (datum instanceof Datum.Items list) {
      for (Datum item : list.items()) {
        SimpleMatrix vector = (SimpleMatrix) read(item, SimpleMatrix.class);
        if (vector.getNumRows() == 1 && vector.getNumCols() > 1) {
          throw new Mismatch(
              texts.get("found.within", texts.get("found.row", vector.getNumCols())),
              texts.get("expected.vectors"));
        }
        vectors.add(vector);
      }
    } else if (datum instanceof Datum.Grid grid) {
      SimpleMatrix all = grid.matrix().simple();
      SimpleMatrix columns = dialect.vectorsAreRows() ? all.transpose() : all;
      for (int k = 0; columns.getNumRows() > 0 && k < columns.getNumCols(); k++) {
        vectors.add(columns.getColumn(k));
      }
    } else if (datum instanceof Datum.Real && !dialect.vectorsAreRows()) {
      // Where vectors are columns, a number is a matrix too.
      vectors.add(read(datum, SimpleMatrix.class));
    } else {
      throw mismatch(datum, "vectors");
    }
    return vectors;
  }

  private Object record(Datum datum, Class<?> type) throws Mismatch {
    List<RecordComponent> components = ScriptFunction.componentsOf(type);
    List<Datum> items =
        datum instanceof Datum.Items list
            ? list.items()
            : numbers(datum).filter(matrix -> isOfNumbers(type)).stream()
                .flatMap(matrix -> Arrays.stream(matrix.entries()).<Datum>mapToObj(Datum.Real::new))
                .toList();
    List<String> names =
        components.stream().map(c -> ScriptFunction.snakeCase(c.getName())).toList();
    if (items.size() != components.size()) {
      throw mismatch(datum, "record", String.join(", ", names));
    }
    Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = read(items.get(i), components.get(i).getType());
      } catch (Mismatch e) {
        throw new Mismatch(texts.get("found.component", e.found, names.get(i)), e.expected);
      }
    }
    try {
      return type.getConstructors()[0].newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Mismatch mismatch(Datum datum, String expected, Object... values) {
    return new Mismatch(describe(datum), texts.get("expected." + expected, values));
  }

  /** Says what the arrays among some arguments are. */
  String describe(List<Datum> arguments) {
    return Words.list(
        arguments.stream().filter(each -> numbers(each).isPresent()).map(this::describe).toList());
  }

  private String describe(Datum datum) {
    if (datum instanceof Datum.Text text) {
      return texts.get("found.text", Visible.cut(text.text(), LONGEST_TEXT));
    }
    if (datum instanceof Datum.Vector vector) {
      return texts.get("found.vector", vector.column().rows());
    }
    if (datum instanceof Datum.Grid grid) {
      return texts.get("found.grid", grid.matrix().rows(), grid.matrix().columns());
    }
    if (datum instanceof Datum.Items list) {
      return list.items().stream()
          .filter(item -> item instanceof Datum.Other || item instanceof Datum.Nothing)
          .findFirst()
          .map(item -> texts.get("found.within", describe(item)))
          .orElseGet(() -> texts.get("found.items", list.items().size()));
    }
    if (datum instanceof Datum.Other other) {
      return switch (other.kind()) {
        case Datum.Other.COMPLEX -> texts.get("found.complex");
        case Datum.Other.LARGE -> texts.get("found.large");
        default -> texts.get("found.other", Visible.cut(other.kind(), LONGEST_TEXT));
      };
    }
    return texts.get(datum instanceof Datum.Real ? "found.number" : "found.nothing");
  }
}
