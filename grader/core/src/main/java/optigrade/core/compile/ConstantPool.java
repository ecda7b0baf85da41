package optigrade.core.compile;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads which classes a class file of our own compiling refers to (JVMS §4.4). */
public final class ConstantPool {
  private static final int HEADER_BYTES = 8;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;

  /** The size of each other kind of constant, by its tag. */
  private static final int[] SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private ConstantPool() {}

  /** Returns their binary names. */
  public static List<String> classNames(byte[] classFile) {
    ByteBuffer in = ByteBuffer.wrap(classFile).position(HEADER_BYTES);
    String[] texts = new String[in.getChar()];
    List<Integer> names = new ArrayList<>();
    int index = 1;
    while (index < texts.length) {
      int tag = in.get();
      if (tag == UTF8) {
        byte[] text = new byte[in.getChar()];
        in.get(text);
        texts[index] = new String(text, StandardCharsets.UTF_8);
      } else if (tag == CLASS) {
        names.add((int) in.getChar());
      } else {
        in.position(in.position() + SIZES[tag]);
      }
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
    return names.stream().map(name -> texts[name].replace('/', '.')).toList();
  }
}
