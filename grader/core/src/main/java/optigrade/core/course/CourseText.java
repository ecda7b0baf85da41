package optigrade.core.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.text.Texts;
import org.tomlj.Toml;

/** Writes course files that show every choice as a line to uncomment. */
public final class CourseText {
  private static final Texts TEXTS = new Texts("course-file");
  private static final int WIDTH = 100;

  /**
   * One exercise's lines.
   *
   * @param listed whether the course has it. If not, all its lines are commented out.
   * @param remarks what to put above it
   * @param reasons by guard, why it is ungraded
   */
  public record Entry(
      Exercise exercise, boolean listed, List<Remark> remarks, Map<String, String> reasons) {}

  /** A paragraph, and a line to uncomment below it unless that is empty. */
  public record Remark(String paragraph, String line) {}

  private CourseText() {}

  /** Returns a file that means the built-in course. */
  public static String builtIn() {
    List<Entry> entries =
        CourseFile.builtIn().exercises().stream()
            .map(e -> new Entry(e, true, List.of(), Map.of()))
            .toList();
    return text(TEXTS.get("built-in"), Course.Language.JAVA, entries, true);
  }

  /** Returns a file with these exercises, and the built-in problems. */
  public static String from(String solution, Course.Language language, List<Entry> entries) {
    return text(TEXTS.get("from", solution), language, entries, false);
  }

  /** Returns the course of a file that says nothing but this language and these exercises. */
  public static Course course(Course.Language language, List<Exercise> exercises) {
    String text =
        exercises.stream()
            .map(CourseText::line)
            .collect(
                Collectors.joining(
                    "\n", "format = 1\n" + setting(language) + "\n[exercises]\n", "\n"));
    return CourseFile.read("course.toml", text, warning -> {});
  }

  /** Returns the one line under {@code [exercises]} that states a built-in exercise. */
  public static String line(Exercise exercise) {
    List<String> keys = new ArrayList<>(List.of("points = " + exercise.points()));
    keys.addAll(choices(exercise));
    return exercise.id() + " = { " + String.join(", ", keys) + " }";
  }

  /** Returns the line that makes a source file an exercise's reference. */
  public static String line(Exercise exercise, String solution, Course.Language language) {
    String role =
        language == Course.Language.JAVA ? "" : ", role = " + quoted(exercise.role().id());
    return "%s = { points = %s, solution = %s%s }"
        .formatted(exercise.id(), exercise.points(), quoted(solution), role);
  }

  /** Returns an exercise's conventions and ungraded guards, each as a key with its value. */
  public static List<String> choices(Exercise exercise) {
    List<String> choices = new ArrayList<>();
    exercise.conventions().forEach((key, value) -> choices.add(key + " = " + value(value)));
    if (!exercise.ungraded().isEmpty()) {
      choices.add("ungraded = " + list(exercise.ungraded()));
    }
    return choices;
  }

  /** Takes the built-in course's file, paragraph by paragraph, and rewrites some of them. */
  private static String text(
      String origin, Course.Language language, List<Entry> entries, boolean listsProblems) {
    List<String> paragraphs = new ArrayList<>();
    for (String old : CourseFile.builtInText().replaceAll("(?m)^#", "##").split("\n\n", -1)) {
      String table = old.lines().filter(line -> line.startsWith("[")).findFirst().orElse("");
      if (paragraphs.isEmpty()) {
        paragraphs.add(
            old.substring(0, old.lastIndexOf('\n') + 1)
                + prose(origin)
                + prose(TEXTS.get("comments")).stripTrailing());
      } else if (table.equals("[exercises]")) {
        if (listsProblems) {
          paragraphs.add(prose(TEXTS.get("problems")) + "# built-in-problems = true");
        }
        paragraphs.add(exercises(language, entries, listsProblems));
      } else if (table.equals("[lab]")) {
        // A setting that is left out follows the conventions.
        paragraphs.add(old.replaceAll("(?m)^(?=[a-z])", "# "));
      } else if (table.startsWith("[problems.") && !listsProblems) {
        break;
      } else {
        paragraphs.add(old.replace(setting(Course.Language.JAVA), setting(language)));
      }
    }
    return String.join("\n\n", paragraphs).stripTrailing() + "\n";
  }

  private static String exercises(
      Course.Language language, List<Entry> entries, boolean listsProblems) {
    List<String> parts = new ArrayList<>();
    parts.add(prose(TEXTS.get("exercises")) + "[exercises]\n");
    entries.forEach(entry -> parts.add(lines(entry)));
    String in = language.name().toLowerCase(Locale.ROOT);
    parts.add(prose(TEXTS.get("own." + in)) + "##   " + TEXTS.get("own.example." + in) + "\n");
    List<String> others = new ArrayList<>();
    for (Exercise other : Catalogue.exercises()) {
      if (entries.stream().noneMatch(entry -> entry.exercise().id().equals(other.id()))) {
        boolean brings = listsProblems && !Catalogue.problems(List.of(other)).isEmpty();
        List<Remark> remarks = brings ? List.of(new Remark(TEXTS.get("brings"), "")) : List.of();
        others.add(lines(new Entry(other, false, remarks, Map.of())));
      }
    }
    if (!others.isEmpty()) {
      parts.add(prose(TEXTS.get("others")));
      parts.addAll(others);
    }
    return String.join("\n", parts).stripTrailing();
  }

  /** Dotted keys let each line stand by itself, wherever it is in the table. */
  private static String lines(Entry entry) {
    Exercise exercise = entry.exercise();
    String id = exercise.id();
    StringBuilder text = new StringBuilder();
    text.append(prose(Catalogue.statement(exercise).before().get(0).texts().get(0)));
    for (Remark remark : entry.remarks()) {
      text.append(prose(remark.paragraph()));
      text.append(remark.line().isEmpty() ? "" : "# " + remark.line() + "\n");
    }
    text.append((entry.listed() ? "" : "# ") + id + ".points = " + exercise.points() + "\n");
    for (Convention convention : Catalogue.conventions(id)) {
      boolean chosen = entry.listed() && exercise.conventions().containsKey(convention.key());
      text.append(prose(convention.key() + ": " + Catalogue.meaning(id, convention)));
      text.append((chosen ? "" : "# ") + id + "." + convention.key() + " = ");
      text.append(value(convention.of(exercise)) + "  # " + values(convention) + "\n");
    }
    return text + ungraded(entry);
  }

  private static String ungraded(Entry entry) {
    Exercise exercise = entry.exercise();
    String key = exercise.id() + ".ungraded = ";
    List<String> optional = Catalogue.optionalGuards(exercise);
    if (!entry.listed() || exercise.ungraded().isEmpty()) {
      return optional.isEmpty() ? "" : "# " + key + list(optional) + "\n";
    }
    StringBuilder text = new StringBuilder(key + "[\n");
    for (String guard : optional) {
      String reason = entry.reasons().get(guard);
      text.append((exercise.grades(guard) ? "  # " : "  ") + quoted(guard) + ",");
      text.append(reason == null ? "" : "  # " + oneLine(reason)).append('\n');
    }
    return text + "]\n";
  }

  private static String values(Convention convention) {
    Stream<String> words = convention.words().stream().map(CourseText::quoted);
    Stream<String> numbers =
        Stream.ofNullable(convention.numbers()).map(Convention.Numbers::inWords);
    return Stream.concat(words, numbers).collect(Collectors.joining(" | "));
  }

  private static String setting(Course.Language language) {
    return "language = " + quoted(CourseEntry.spelling(language));
  }

  /** A whole number of many digits would overflow, so it is written with an exponent. */
  private static String value(String value) {
    String shown = Convention.shown(value);
    if (!shown.matches("[\\d.]+")) {
      return quoted(shown);
    }
    return shown.matches("\\d{10,}") ? Double.valueOf(shown).toString() : shown;
  }

  private static String list(List<String> words) {
    return words.stream().map(CourseText::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text).toString().replace("\\'", "'") + "\"";
  }

  private static String prose(String paragraph) {
    return Statement.wrapped(oneLine(paragraph), "## ", "## ", WIDTH);
  }

  /** A solution's own text may reach a comment, where TOML allows no control character. */
  private static String oneLine(String text) {
    return Statement.oneLine(text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " "));
  }
}
