package optigrade.core.language.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import optigrade.core.report.page.Visible;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.wire.Garbled;

/** A value as it passes between the grader and an interpreter. {@link DatumCodec} has its bytes. */
public sealed interface Datum {
  /** Python's None, or an output that was never set. */
  record Nothing() implements Datum {}

  record Real(double value) implements Datum {}

  /** A number that is to be an integer where the language has them. */
  record Whole(int value) implements Datum {}

  record Text(String text) implements Datum {}

  /** An array of one dimension, held as a column. */
  record Vector(Matrix column) implements Datum {}

  /** An array of two dimensions. */
  record Grid(Matrix matrix) implements Datum {}

  record Items(List<Datum> items) implements Datum {}

  /**
   * An object that stays on the side that made it.
   *
   * @param reference the grader's are positive, and the interpreter's negative
   * @param kind its type's name, or {@link #COMPLEX} or {@link #LARGE}
   */
  record Other(int reference, String kind) implements Datum {
    public static final String COMPLEX = "complex";

    /** More numbers, or more levels, than an answer can have. */
    public static final String LARGE = "too large";
  }

  /** A list of vectors, one in each row. Like all that follow, it is only ever given. */
  record Vectors(Matrix rows) implements Datum {}

  /** A record, or an object's methods. It comes back as {@link Other} with this reference. */
  record Struct(int reference, List<String> names, List<Datum> values) implements Datum {}

  /** A function that calls the grader, with the names of its parameters. */
  record Callback(int reference, List<String> parameters) implements Datum {}

  /** The {@link GivenFunction} that was last defined with this number, which is at least 1. */
  record Given(int number) implements Datum {}

  /**
   * One of the student's functions, with some arguments fixed before and after the caller's.
   *
   * @param dimensions of its result: 0 for a number, 1 for a vector, 2 for a matrix
   * @param cut 0, or after how many entries the caller's one vector is cut into two arguments
   */
  record Own(
      int dimensions,
      int cut,
      List<String> parameters,
      String name,
      List<Datum> before,
      List<Datum> after)
      implements Datum {}

  static Datum texts(Collection<String> texts) {
    return new Items(texts.stream().<Datum>map(Text::new).toList());
  }

  static Datum list(Datum... items) {
    return new Items(List.of(items));
  }

  /** Reads a part of a message that must be text. */
  default String asText() throws Garbled {
    return as(Text.class).text();
  }

  default int asWhole() throws Garbled {
    return (int) as(Real.class).value();
  }

  default List<Datum> asItems() throws Garbled {
    return as(Items.class).items();
  }

  /** Reads a list that must have so many items. */
  default List<Datum> asItems(int size) throws Garbled {
    if (asItems().size() != size) {
      throw new Garbled("A list of " + asItems().size() + " in place of " + size);
    }
    return asItems();
  }

  default List<String> asTexts() throws Garbled {
    List<String> texts = new ArrayList<>();
    for (Datum item : asItems()) {
      texts.add(item.asText());
    }
    return texts;
  }

  /** Reads a place in the sources: a path, a function's name and a line. */
  default Fault.Frame asFrame() throws Garbled {
    List<Datum> frame = asItems(3);
    return new Fault.Frame(
        Visible.cut(frame.get(0).asText(), 4000),
        Visible.cut(frame.get(1).asText(), 200),
        Math.max(0, frame.get(2).asWhole()));
  }

  default <T extends Datum> T as(Class<T> type) throws Garbled {
    if (!type.isInstance(this)) {
      throw new Garbled(getClass().getSimpleName() + " in place of " + type.getSimpleName());
    }
    return type.cast(this);
  }
}
