package optigrade.core.language.script;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.wire.Garbled;

/**
 * A message as bytes: a count, that many doubles, then all of its texts in UTF-8. Every number is a
 * little-endian double, so that an interpreter reads them all in one step. A value is its tag's
 * number and then its components; a text or a list starts with its length.
 *
 * <p>Reading trusts nothing: it returns plain data or throws {@link Garbled}.
 */
final class DatumCodec {
  /** The runners know these by their positions, from 0. */
  private enum Tag {
    NOTHING,
    REAL,
    WHOLE,
    TEXT,
    VECTOR,
    GRID,
    ITEMS,
    OTHER,
    VECTORS,
    STRUCT,
    CALLBACK,
    GIVEN,
    OWN
  }

  private static final Tag[] TAGS = Tag.values();
  private static final int MAX_DEPTH = 12;

  /** No answer has more numbers. It bounds the memory that a message can take here. */
  private static final int MAX_NUMBERS = 1 << 19;

  private DatumCodec() {}

  static byte[] write(List<Datum> message) {
    Writer writer = new Writer();
    writer.list(message);
    double[] numbers = writer.numbers.build().toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * (1 + numbers.length) + writer.texts.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putDouble(numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return bytes
        .position(Double.BYTES * (1 + numbers.length))
        .put(writer.texts.toByteArray())
        .array();
  }

  static List<Datum> read(byte[] bytes) throws Garbled {
    Reader reader = new Reader(bytes);
    List<Datum> message = reader.list(0);
    if (reader.numbers.hasRemaining() || reader.text != bytes.length) {
      throw new Garbled("The message goes on after its values");
    }
    return message;
  }

  private static final class Writer {
    final DoubleStream.Builder numbers = DoubleStream.builder();
    final ByteArrayOutputStream texts = new ByteArrayOutputStream();

    void list(List<Datum> items) {
      numbers.add(items.size());
      items.forEach(this::value);
    }

    private void value(Datum datum) {
      if (datum instanceof Datum.Real d) {
        tag(Tag.REAL).add(d.value());
      } else if (datum instanceof Datum.Whole d) {
        tag(Tag.WHOLE).add(d.value());
      } else if (datum instanceof Datum.Text d) {
        tag(Tag.TEXT);
        text(d.text());
      } else if (datum instanceof Datum.Vector d) {
        tag(Tag.VECTOR).add(d.column().rows());
        entries(d.column());
      } else if (datum instanceof Datum.Grid d) {
        tag(Tag.GRID).add(d.matrix().rows()).add(d.matrix().columns());
        entries(d.matrix());
      } else if (datum instanceof Datum.Vectors d) {
        tag(Tag.VECTORS).add(d.rows().rows()).add(d.rows().columns());
        entries(d.rows());
      } else if (datum instanceof Datum.Items d) {
        tag(Tag.ITEMS);
        list(d.items());
      } else if (datum instanceof Datum.Other d) {
        tag(Tag.OTHER).add(d.reference());
        text(d.kind());
      } else if (datum instanceof Datum.Struct d) {
        tag(Tag.STRUCT).add(d.reference());
        text(String.join(" ", d.names()));
        list(d.values());
      } else if (datum instanceof Datum.Callback d) {
        tag(Tag.CALLBACK).add(d.reference());
        text(String.join(" ", d.parameters()));
      } else if (datum instanceof Datum.Given d) {
        tag(Tag.GIVEN).add(d.number());
      } else if (datum instanceof Datum.Own d) {
        tag(Tag.OWN).add(d.dimensions()).add(d.cut());
        text(String.join(" ", d.parameters()));
        text(d.name());
        list(d.before());
        list(d.after());
      } else {
        tag(Tag.NOTHING);
      }
    }

    @SuppressWarnings("EnumOrdinal") // The runners ship with this class, and nothing is stored.
    private DoubleStream.Builder tag(Tag tag) {
      return numbers.add(tag.ordinal());
    }

    private void text(String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      numbers.add(bytes.length);
      texts.writeBytes(bytes);
    }

    private void entries(Matrix matrix) {
      for (int i = 0; i < matrix.size(); i++) {
        numbers.add(matrix.get(i));
      }
    }
  }

  private static final class Reader {
    private final byte[] bytes;
    final DoubleBuffer numbers;
    int text;

    Reader(byte[] bytes) throws Garbled {
      this.bytes = bytes;
      numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
      numbers.limit(1 + count(Math.min(MAX_NUMBERS, numbers.remaining() - 1)));
      text = Double.BYTES * numbers.limit();
    }

    List<Datum> list(int depth) throws Garbled {
      if (depth > MAX_DEPTH) {
        throw new Garbled("Values lie too deep in each other");
      }
      List<Datum> items = new ArrayList<>();
      for (int left = count(numbers.remaining()); left > 0; left--) {
        items.add(value(depth));
      }
      return items;
    }

    private Datum value(int depth) throws Garbled {
      return switch (TAGS[count(TAGS.length - 1)]) {
        case NOTHING -> new Datum.Nothing();
        case REAL -> new Datum.Real(number());
        case TEXT -> new Datum.Text(text());
        case VECTOR -> new Datum.Vector(matrix(count(MAX_NUMBERS), 1));
        case GRID -> new Datum.Grid(matrix(count(MAX_NUMBERS), count(MAX_NUMBERS)));
        case ITEMS -> new Datum.Items(list(depth + 1));
        case OTHER -> new Datum.Other((int) number(), text());
        default -> throw new Garbled("Not something that an interpreter sends");
      };
    }

    private Matrix matrix(int rows, int columns) throws Garbled {
      if ((long) rows * columns > numbers.remaining()) {
        throw new Garbled("A matrix of " + rows + " by " + columns);
      }
      double[] entries = new double[rows * columns];
      numbers.get(entries);
      return new Matrix(rows, columns, entries);
    }

    private String text() throws Garbled {
      int length = count(bytes.length - text);
      text += length;
      return new String(bytes, text - length, length, StandardCharsets.UTF_8);
    }

    private int count(int most) throws Garbled {
      double count = number();
      if (!(count >= 0 && count <= most) || count != Math.rint(count)) {
        throw new Garbled("A count of " + count);
      }
      return (int) count;
    }

    private double number() throws Garbled {
      if (!numbers.hasRemaining()) {
        throw new Garbled("The message ends too early");
      }
      return numbers.get();
    }
  }
}
