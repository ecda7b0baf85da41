package optigrade.core.report;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.regex.Pattern;
import optigrade.core.text.Texts;

/** Spells mathematics in plain ASCII, for a console that cannot show it. */
final class Ascii {
  private static final Texts SPELLINGS = new Texts("ascii");
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿᵏ";
  private static final String LEVEL = "0123456789+-ink";
  private static final Pattern POWER = Pattern.compile("[" + RAISED + "]+");

  private Ascii() {}

  /** Returns the text with its symbols spelt out. Letters that the charset has are kept. */
  static String spell(String text, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    int[] characters =
        POWER
            .matcher(text.replace("ₓₓ", "ₓx "))
            .replaceAll(power -> "^" + lowered(power.group()))
            .codePoints()
            .toArray();
    StringBuilder spelt = new StringBuilder();
    boolean apart = false;
    for (int c : characters) {
      String character = Character.toString(c);
      String spelling = c < 128 ? character : spelling(character, encoder);
      // A letter that became a word stays apart from its neighbours: "x + alpha d".
      boolean word = c >= 0x391 && c <= 0x3C9;
      boolean afterLetter =
          !spelt.isEmpty() && Character.isLetterOrDigit(spelt.charAt(spelt.length() - 1));
      boolean beforeLetter = !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
      if ((word || apart) && afterLetter && beforeLetter) {
        spelt.append(' ');
      }
      spelt.append(spelling);
      apart = word || "ᵀ₊₋∇Σ".contains(character);
    }
    return spelt.toString();
  }

  private static String spelling(String character, CharsetEncoder encoder) {
    if (SPELLINGS.has(character)) {
      return SPELLINGS.get(character);
    }
    if (encoder.canEncode(character)) {
      return character;
    }
    String bare = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return bare.chars().allMatch(c -> c < 128) ? bare : "?";
  }

  private static String lowered(String power) {
    StringBuilder level = new StringBuilder();
    power.chars().forEach(c -> level.append(LEVEL.charAt(RAISED.indexOf(c))));
    return level.toString();
  }
}
