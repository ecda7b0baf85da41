package optigrade.core.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import optigrade.core.recording.Rule;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;

/**
 * Every built-in exercise, from the {@code exercises.toml} of each topic. A course has only those
 * that it lists. Students' graders never read it: what they need is recorded.
 */
public final class Catalogue {
  private static final String FILE = "exercises.toml";
  private static final CourseEntry SHARED = read(Catalogue.class);
  private static final Map<String, Entry> ENTRIES = entries();

  /** One exercise's section, in its topic's file. */
  private record Entry(CourseEntry file, CourseEntry section) {
    /** Returns a text that the topic's exercises share, or else one that all topics do. */
    String shared(String table, String key) {
      CourseEntry own = file.get(table).get(key);
      return (own.isPresent() ? own : SHARED.get(table).get(key)).text();
    }
  }

  private Catalogue() {}

  private static Map<String, Entry> entries() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Topic topic : Topics.ALL) {
      CourseEntry file =
          read(topic.getClass())
              .only("always-graded", "conventions", "rules", "exercises", "problems", "recognised");
      for (String id : file.get("exercises").keys()) {
        CourseEntry section = file.get("exercises").get(id);
        section.only("class", "role", "points", "conventions", "opening", "closing", "rules");
        if (entries.put(id, new Entry(file, section)) != null) {
          throw section.refuse("another topic has this exercise too.");
        }
      }
    }
    return entries;
  }

  private static CourseEntry read(Class<?> beside) {
    String name = beside.getPackageName().replace('.', '/') + "/" + FILE;
    return CourseEntry.of(name, CourseFile.resource("/" + name), null, warning -> {});
  }

  /** Returns every exercise, with its suggested points and the usual conventions. */
  public static List<Exercise> exercises() {
    return ENTRIES.keySet().stream().map(Catalogue::exercise).toList();
  }

  public static boolean has(String id) {
    return ENTRIES.containsKey(id);
  }

  public static Exercise exercise(String id) {
    CourseEntry section = entry(id).section();
    return Exercise.of(
        id,
        section.get("class").text(),
        section.get("role").choice(Topics.all(Topic::roles), Role::id),
        section.get("points").whole(1, 1000));
  }

  /**
   * Returns the built-in exercises that an exercise takes its inputs from: the one with its id, or
   * else all that have its role.
   */
  public static List<Exercise> sourcesOfInputs(Exercise exercise) {
    return has(exercise.id())
        ? List.of(exercise(exercise.id()))
        : exercises().stream().filter(listed -> listed.role() == exercise.role()).toList();
  }

  /** Returns the conventions that an exercise has. */
  public static List<Convention> conventions(String id) {
    return entry(id).section().get("conventions").items().stream()
        .map(
            key -> Convention.withKey(key.text()).orElseThrow(() -> key.refuse("no topic has it.")))
        .toList();
  }

  /** Returns what a convention's values mean, for an instructor. */
  static String meaning(String id, Convention convention) {
    return entry(id).shared("conventions", convention.key());
  }

  /** Returns a convention's table under {@code recognised}, from whichever file has it. */
  static CourseEntry recognised(Convention convention) {
    return ENTRIES.values().stream()
        .map(entry -> entry.file().get("recognised").get(convention.key()))
        .filter(CourseEntry::isPresent)
        .findFirst()
        .orElse(SHARED.get("recognised").get(convention.key()));
  }

  /** Returns all of an exercise's rules, ungraded ones too. Their points are weights. */
  public static List<Rule> rules(Exercise exercise) {
    OwnFiles own = exercise.own();
    if (own != null) {
      return ownRules(exercise, own.statement().isEmpty() ? ownFormula() : own.statement());
    }
    Entry entry = entry(exercise.id());
    CourseEntry rules = entry.section().get("rules");
    List<String> cores =
        rules.keys().stream().filter(id -> rules.get(id).get("core").isPresent()).toList();
    List<Rule> all = new ArrayList<>();
    for (String id : rules.keys()) {
      CourseEntry rule = rules.get(id).only("core", "needs", "properties", "text");
      boolean core = cores.contains(id);
      String text =
          rule.get("text").isPresent() ? rule.get("text").text() : entry.shared("rules", id);
      all.add(
          new Rule(
              id,
              core ? rule.get("core").whole(1, 100) : id.equals(Rule.RANGE) ? 0 : 1,
              core || rule.get("needs").isPresent() ? rule.get("needs").texts() : cores,
              rule.get("properties").texts(),
              Statement.oneLine(exercise.fill(text))));
    }
    return all;
  }

  /** Returns the guards of an exercise that a course may leave ungraded. */
  public static List<String> optionalGuards(Exercise exercise) {
    List<String> always = new ArrayList<>(SHARED.get("always-graded").texts());
    if (exercise.own() == null) {
      always.addAll(entry(exercise.id()).file().get("always-graded").texts());
    }
    return rules(exercise).stream()
        .filter(rule -> !rule.core() && !always.contains(rule.id()))
        .map(Rule::id)
        .toList();
  }

  private static List<Rule> ownRules(Exercise exercise, String formula) {
    String arguments = SHARED.get("rules").get(Rule.ARGUMENTS).text();
    return List.of(
        new Rule(
            OwnFiles.FORMULA,
            Math.max(1, exercise.points() - 1),
            List.of(),
            List.of(),
            Statement.oneLine(formula)),
        new Rule(Rule.ARGUMENTS, 1, List.of(OwnFiles.FORMULA), List.of(), arguments));
  }

  private static String ownFormula() {
    return SHARED.get("own").get(OwnFiles.FORMULA).text();
  }

  public static Statement statement(Exercise exercise) {
    OwnFiles own = exercise.own();
    if (own != null) {
      return new Statement(own.statement(), ownRules(exercise, ownFormula()), "");
    }
    CourseEntry section = entry(exercise.id()).section();
    CourseEntry closing = section.get("closing");
    return new Statement(
        exercise.fill(section.get("opening").text()),
        rules(exercise).stream().filter(rule -> exercise.grades(rule.id())).toList(),
        closing.isPresent() ? exercise.fill(closing.text()) : "");
  }

  /** Returns, by id, the built-in problems that these exercises' topics bring with them. */
  static Map<String, CourseEntry> problems(List<Exercise> exercises) {
    Map<String, CourseEntry> problems = new LinkedHashMap<>();
    for (Exercise exercise : exercises) {
      CourseEntry section = entry(sourcesOfInputs(exercise).get(0).id()).file().get("problems");
      if (section.isPresent()) {
        for (String id : section.keys()) {
          CourseEntry own = section.get(id);
          problems.putIfAbsent(id, own.keys().isEmpty() ? SHARED.get("problems").get(id) : own);
        }
      }
    }
    return problems;
  }

  private static Entry entry(String id) {
    return Objects.requireNonNull(ENTRIES.get(id), () -> "The catalogue has no " + id);
  }
}
