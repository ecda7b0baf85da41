package optigrade.cases;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads text as editors and spreadsheets save it. */
public final class SavedText {
  private static final int SAMPLE_BYTES = 512;

  private SavedText() {}

  /** Decodes UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with \n line ends. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (mark == 0xfffe || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xfeff || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return mark == 0xefbb || isUtf8(bytes)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  /** In UTF-16, every second byte of Latin text is zero. */
  private static boolean mostlyZero(byte[] bytes, int first) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int zeros = 0;
    for (int i = first; i < sample; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return 4 * zeros > sample;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
