package optigrade.cli.gradebook;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** CSV as spreadsheets save it, and as both they and the platforms read it. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+\\-@].*|[\t\r].*");
  private static final Pattern HARMLESS = Pattern.compile("\\s*[+-]?[\\d.,]*\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d{1,3}([., ']\\d{3})+|\\d{1,9})([.,]\\d{1,20})?");

  private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d{1,20})?[eE][+-]?0?\\d");

  private Csv() {}

  /** Returns the rows that are not empty, with \n for line ends within cells. */
  static List<List<String>> parse(String text, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(isSpaced(text, delimiter))
            .get();
    try (CSVParser parser = format.parse(new StringReader(text.replaceAll("\r\r?\n|\r", "\n")))) {
      return parser.stream()
          .map(CSVRecord::toList)
          .filter(row -> !row.stream().allMatch(String::isBlank))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  /** Returns whether the file was typed with a space after each delimiter. */
  private static boolean isSpaced(String text, char delimiter) {
    int balance = 0;
    for (int at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      balance += text.startsWith(" ", at + 1) ? 1 : -1;
    }
    return balance > 0;
  }

  /**
   * Returns UTF-8 with commas.
   *
   * @param marked whether to start with the byte-order mark by which Excel knows UTF-8
   */
  static byte[] write(List<List<String>> rows, boolean marked) {
    StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Puts an apostrophe before what a spreadsheet would run as a formula. */
  static String asText(String cell) {
    return FORMULA.matcher(cell).matches() && !HARMLESS.matcher(cell).matches() ? "'" + cell : cell;
  }

  /**
   * Reads 93.5, 93,5, 1,000.00 or 1.000,00. As both platforms print decimals, a lone separator is
   * the decimal one.
   */
  static Optional<BigDecimal> number(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip();
    if (SCIENTIFIC.matcher(text).matches()) {
      return Optional.of(new BigDecimal(text.replace(',', '.')));
    }
    if (!NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    boolean decimal = last >= 0 && text.indexOf(text.charAt(last)) == last;
    String whole = (decimal ? text.substring(0, last) : text).replaceAll("[^-\\d]", "");
    String fraction = decimal ? "." + text.substring(last + 1).replaceAll("\\D", "") : "";
    return Optional.of(new BigDecimal(whole + fraction));
  }
}
