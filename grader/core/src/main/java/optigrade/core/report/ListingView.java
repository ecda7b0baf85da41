package optigrade.core.report;

import java.util.ArrayList;
import java.util.List;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Listing;
import optigrade.core.result.SourceError;

/** One of the student's methods as the report shows it, moved to the left margin. */
record ListingView(String file, List<Line> lines, int moreLines) {
  private static final int COMPARED = 40;

  /** A line, which is marked if an exception or a limit struck there. */
  record Line(int number, String text, boolean marked) {}

  static ListingView of(Listing listing, List<SourceError> errors, int mostLines) {
    List<String> texts =
        listing.lines().stream().limit(mostLines).map(line -> line.replace("\t", "    ")).toList();
    int margin =
        texts.stream()
            .filter(text -> !text.isBlank())
            .mapToInt(text -> text.length() - text.stripLeading().length())
            .min()
            .orElse(0);
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      int number = listing.firstLine() + lines.size();
      lines.add(
          new Line(
              number,
              text.isBlank() ? "" : text.substring(margin),
              errors.stream()
                  .filter(e -> e.line() == number && e.file().equals(listing.file()))
                  .anyMatch(e -> startAlike(e.source(), text))));
    }
    return new ListingView(
        Visible.cut(listing.file().substring(listing.file().lastIndexOf('/') + 1), 200),
        lines,
        listing.moreLines() + listing.lines().size() - lines.size());
  }

  /** The cells of a notebook have the same line numbers. Either text may have been cut short. */
  private static boolean startAlike(String source, String text) {
    String start = source.replace("\t", "    ").strip();
    return text.strip().regionMatches(0, start, 0, Math.min(start.length(), COMPARED));
  }
}
