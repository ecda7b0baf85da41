package optigrade.runner.wire;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import optigrade.runner.protocol.Matrix;

/** Writes the protocol's plain values. {@link Source} reads them. */
final class Sink {
  private byte[] bytes = new byte[256];
  private int size;
  private final Map<String, Integer> names = new HashMap<>();

  @SuppressWarnings("EnumOrdinal") // Both ends run the same build, and nothing is stored.
  Sink constant(Enum<?> constant) {
    return bits(constant.ordinal(), 1);
  }

  Sink flag(boolean flag) {
    return bits(flag ? 1 : 0, 1);
  }

  Sink whole(int value) {
    return bits(value, Integer.BYTES);
  }

  Sink number(double value) {
    return bits(Double.doubleToRawLongBits(value), Long.BYTES);
  }

  Sink text(String text) {
    return bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a text that may come again in this frame, and from then on only its number. */
  Sink name(String text) {
    Integer known = names.putIfAbsent(text, names.size());
    return known == null ? whole(-1).text(text) : whole(known);
  }

  Sink bytes(byte[] more) {
    return whole(more.length).raw(more);
  }

  /** Writes bytes without their count. */
  Sink raw(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  Sink matrix(Matrix matrix) {
    whole(matrix.rows()).whole(matrix.columns());
    for (int i = 0; i < matrix.size(); i++) {
      number(matrix.get(i));
    }
    return this;
  }

  Sink matrices(List<Matrix> matrices) {
    whole(matrices.size());
    for (Matrix matrix : matrices) {
      matrix(matrix);
    }
    return this;
  }

  Sink texts(List<String> texts) {
    whole(texts.size());
    for (String text : texts) {
      name(text);
    }
    return this;
  }

  Sink bits(long value, int count) {
    reserve(count);
    for (int shift = 8 * (count - 1); shift >= 0; shift -= 8) {
      bytes[size++] = (byte) (value >>> shift);
    }
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + count));
    }
  }
}
