package optigrade.cli.intake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import optigrade.core.sources.Entry;
import optigrade.core.sources.Junk;

/**
 * How the entries of one folder divide into students.
 *
 * @param name what to call the layout
 * @param ignored the names of entries that are nobody's work
 */
record Layout(String name, List<Entrant> entrants, List<String> ignored) {
  private static final String PLAIN = "a folder or an archive for each student";
  private static final String CANVAS = "Canvas";
  private static final Pattern TOOLS =
      Pattern.compile("\\.(_.*|git.*|DS_Store|idea|vscode)|[^.].*");

  static Layout of(String folder, List<Entry> entries) {
    if (entries.stream().anyMatch(MoodleNames::matches)) {
      return of("Moodle", MoodleNames::matches, MoodleNames::entrants, folder, entries);
    }
    long canvas = entries.stream().filter(CanvasNames::matches).count();
    if (2 * canvas >= Shape.submissions(entries).size() && CanvasNames.explains(entries)) {
      return of(CANVAS, CanvasNames::matches, CanvasNames::entrants, folder, entries);
    }
    String name = FolderNames.areClones(folder, entries) ? "Classroom clones" : PLAIN;
    return of(name, entry -> false, none -> List.of(), folder, entries);
  }

  /** What the platform's names do not explain is still graded, under its own name. */
  private static Layout of(
      String name,
      Predicate<Entry> named,
      Function<List<Entry>, List<Entrant>> platform,
      String folder,
      List<Entry> entries) {
    List<Entrant> entrants =
        new ArrayList<>(platform.apply(entries.stream().filter(named).toList()));
    List<Entry> rest = entries.stream().filter(named.negate()).toList();
    Set<Entry> submissions = new LinkedHashSet<>(Shape.submissions(rest));
    submissions.forEach(entry -> entrants.add(FolderNames.entrant(folder, entry)));
    List<String> ignored =
        rest.stream()
            .filter(entry -> !submissions.contains(entry))
            .map(Entry::name)
            .filter(file -> !Junk.isJunk(file) || !TOOLS.matcher(file).matches())
            .toList();
    return new Layout(name, entrants, ignored);
  }

  /** One archive called lab_2026_10_all.zip may be a student's from Canvas, or a whole class. */
  boolean isCertain() {
    return isPlatforms() && !(name.equals(CANVAS) && entrants.size() == 1);
  }

  /** Returns whether a platform's names were recognised. */
  boolean isPlatforms() {
    return !name.equals(PLAIN);
  }
}
