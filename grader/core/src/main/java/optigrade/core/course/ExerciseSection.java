package optigrade.core.course;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Reads one entry of a course file's {@code [exercises]}: its points, or a table of its choices.
 */
final class ExerciseSection {
  private ExerciseSection() {}

  static Exercise read(String id, CourseEntry entry, Course.Language language) {
    if (entry.isTable() && entry.get("solution").isPresent()) {
      return OwnSection.read(id, entry, language);
    }
    if (entry.isTable()) {
      refuseWithoutSolution(id, entry);
    }
    if (!Catalogue.has(id)) {
      List<String> known = Catalogue.exercises().stream().map(Exercise::id).toList();
      throw entry.refuse("there is no such exercise. " + Spelling.advice(id, known));
    }
    Exercise listed = Catalogue.exercise(id);
    CourseEntry points = entry.isTable() ? entry.get("points") : entry;
    Exercise exercise =
        points.isPresent()
            ? Exercise.of(id, listed.className(), listed.role(), points.whole(1, 1000))
            : listed;
    return entry.isTable() ? withChoices(exercise, entry) : exercise;
  }

  private static void refuseWithoutSolution(String id, CourseEntry entry) {
    if (!Catalogue.has(id)
        && entry.keys().stream().anyMatch(key -> key.toLowerCase(Locale.ROOT).startsWith("sol"))) {
      entry.only("points", "solution", "mistakes", "role", "class");
    }
    if (entry.get("mistakes").isPresent()) {
      throw entry
          .get("mistakes")
          .refuse("wrong versions need the right one too: solution = \"FILE\".");
    }
  }

  private static Exercise withChoices(Exercise usual, CourseEntry entry) {
    List<Convention> conventions = Catalogue.conventions(usual.id());
    entry.only(
        Stream.concat(
                Stream.of("points", "class", "role", "ungraded", "solution"),
                conventions.stream().map(Convention::key))
            .toArray(String[]::new));
    requireFixed(entry.get("class"), usual.className());
    requireFixed(entry.get("role"), usual.role().id());
    Exercise exercise = usual;
    for (Convention convention : conventions) {
      if (entry.get(convention.key()).isPresent()) {
        exercise = exercise.with(convention, convention.read(entry.get(convention.key())));
      }
    }
    Exercise chosen = exercise;
    return chosen.withUngraded(
        entry.get("ungraded").items().stream().map(item -> guard(item, chosen)).toList());
  }

  static void requireFixed(CourseEntry entry, String fixed) {
    if (entry.isPresent() && !entry.text().equals(fixed)) {
      throw entry.refuse("it is always \"" + fixed + "\".");
    }
  }

  private static String guard(CourseEntry item, Exercise exercise) {
    List<String> optional = Catalogue.optionalGuards(exercise);
    if (!optional.contains(item.text())
        && Catalogue.rules(exercise).stream().anyMatch(rule -> rule.id().equals(item.text()))) {
      throw item.refuse(
          "\""
              + item.text()
              + "\" is always graded. These can be left out: "
              + String.join(", ", optional)
              + ".");
    }
    return item.choice(optional, id -> id);
  }
}
