package optigrade.core.report.page;

/** Makes any text safe to look at: nothing in it moves the cursor, reorders a line or hides. */
public final class Visible {
  private static final char REPLACEMENT = '\uFFFD';

  private Visible() {}

  /** Returns the text with \n line ends, and a replacement mark for each other control. */
  public static String of(String text) {
    int clean = 0;
    while (clean < text.length() && !hides(text.charAt(clean))) {
      clean++;
    }
    if (clean == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .codePoints()
        .forEach(c -> shown.appendCodePoint(hides(c) ? REPLACEMENT : c));
    return shown.toString();
  }

  /** Returns the start of the text, with an ellipsis if that is not all of it. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
            0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length)
        + "…";
  }

  private static boolean hides(int c) {
    if (c < 0xA0) {
      return c != '\n' && c != '\t' && Character.isISOControl(c);
    }
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean halfAPair = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return breaksOrReorders || halfAPair;
  }
}
