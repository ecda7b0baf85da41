package optigrade.runner.wire;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import optigrade.runner.protocol.Matrix;

/** Reads what a {@link Sink} wrote. No count is believed beyond the bytes that are left. */
final class Source {
  static final int MAX_LIST = 1 << 16;
  static final int MAX_SHORT_LIST = 256;
  private static final Kind[] KINDS = Kind.values();
  private static final int MAX_SIDE = 4096;

  private final byte[] bytes;
  private final List<String> names = new ArrayList<>();
  private int position;
  private int repeated;

  Source(byte[] bytes) {
    this.bytes = bytes;
  }

  Kind kind() throws Garbled {
    return constant(KINDS);
  }

  <E> E constant(E[] constants) throws Garbled {
    int ordinal = (int) bits(1);
    if (ordinal >= constants.length) {
      throw new Garbled("No constant " + ordinal);
    }
    return constants[ordinal];
  }

  boolean flag() throws Garbled {
    return bits(1) != 0;
  }

  int whole() throws Garbled {
    return (int) bits(Integer.BYTES);
  }

  /** Returns the length of a list or a text. */
  int count(int most) throws Garbled {
    int count = whole();
    if (count < 0 || count > most || count > bytes.length - position) {
      throw new Garbled("A count of " + count);
    }
    return count;
  }

  int count() throws Garbled {
    return count(Integer.MAX_VALUE);
  }

  double number() throws Garbled {
    return Double.longBitsToDouble(bits(Long.BYTES));
  }

  String text(int mostBytes) throws Garbled {
    int length = count(mostBytes);
    position += length;
    return new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  String text() throws Garbled {
    return text(Integer.MAX_VALUE);
  }

  /** Repeated names may not stand for more text than a frame could hold. */
  String name(int mostBytes) throws Garbled {
    int number = whole();
    if (number < 0) {
      String name = text(mostBytes);
      names.add(name);
      return name;
    }
    if (number >= names.size()) {
      throw new Garbled("No name " + number);
    }
    repeated += names.get(number).length();
    if (repeated > Frames.MAX_FRAME_BYTES) {
      throw new Garbled("Too many repeated names");
    }
    return names.get(number);
  }

  String name() throws Garbled {
    return name(Integer.MAX_VALUE);
  }

  byte[] bytes() throws Garbled {
    int length = count();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  Matrix matrix() throws Garbled {
    int rows = whole();
    int columns = whole();
    if (rows < 0 || columns < 0 || (long) Math.max(1, rows) * Math.max(1, columns) > MAX_SIDE) {
      throw new Garbled("A matrix of " + rows + " by " + columns);
    }
    double[] entries = new double[rows * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = number();
    }
    return new Matrix(rows, columns, entries);
  }

  List<Matrix> matrices() throws Garbled {
    List<Matrix> matrices = new ArrayList<>();
    for (int left = count(MAX_LIST); left > 0; left--) {
      matrices.add(matrix());
    }
    return matrices;
  }

  List<String> texts(int mostBytes) throws Garbled {
    List<String> texts = new ArrayList<>();
    for (int left = count(MAX_SHORT_LIST); left > 0; left--) {
      texts.add(name(mostBytes));
    }
    return texts;
  }

  long bits(int count) throws Garbled {
    if (count > bytes.length - position) {
      throw new Garbled("The frame ends too early");
    }
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = (value << 8) | (bytes[position++] & 0xFF);
    }
    return value;
  }

  /** Returns the value that was read, if it was all that the frame held. */
  <T> T last(T value) throws Garbled {
    if (position != bytes.length) {
      throw new Garbled("The frame goes on after its value");
    }
    return value;
  }
}
