package optigrade.core.course;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.course.OwnFiles.Version;
import optigrade.core.language.python.Notebook;
import optigrade.core.own.JavaSolution;
import optigrade.core.own.ScriptComment;
import optigrade.core.sources.ReadLimits;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;

/**
 * Reads an entry of {@code [exercises]} that has a {@code solution}, and the files that it names.
 */
final class OwnSection {
  private static final List<String> KEYS =
      List.of("points", "solution", "mistakes", "role", "class");
  private static final Map<Course.Language, String> EXTENSIONS =
      Map.of(
          Course.Language.JAVA,
          ".java",
          Course.Language.PYTHON,
          ".py",
          Course.Language.OCTAVE,
          ".m");
  private static final int MAX_BYTES = 256 * 1024;
  private static final int MAX_MISTAKES = 40;

  private final String id;
  private final CourseEntry entry;
  private final Course.Language language;

  private OwnSection(String id, CourseEntry entry, Course.Language ofCourse) {
    this.id = id;
    this.entry = entry;
    CourseEntry solution = entry.get("solution");
    this.language = hasExtension(solution, ofCourse) ? ofCourse : Course.Language.JAVA;
    if (!hasExtension(solution, language)) {
      throw solution.refuse(
          "expected the path of a "
              + Stream.of(Course.Language.JAVA, ofCourse)
                  .distinct()
                  .map(EXTENSIONS::get)
                  .collect(Collectors.joining(" or "))
              + " file, but found \""
              + solution.text()
              + "\". A solution is in Java or in the course's language.");
    }
  }

  static Exercise read(String id, CourseEntry entry, Course.Language ofCourse) {
    // An id becomes part of the names of files and functions.
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || id.length() > 40) {
      throw entry.refuse(
          "an id has up to 40 small letters, digits and hyphens, and starts with a letter, as in heavy-ball.");
    }
    return new OwnSection(id, entry, ofCourse).exercise();
  }

  private Exercise exercise() {
    Version solution = file(entry.get("solution"));
    boolean java = language == Course.Language.JAVA;
    JavaSolution parsed = java ? new JavaSolution(solution) : null;
    Role role = parsed == null || entry.get("role").isPresent() ? namedRole() : roleOf(parsed);
    String className = parsed == null ? scriptsClass() : parsed.className();
    requireOnlyItsKeys(role);
    if (Catalogue.has(id)) {
      Exercise listed = Catalogue.exercise(id);
      if (!className.equals(listed.className()) || role != listed.role()) {
        throw entry
            .get("solution")
            .refuse(
                "in place of the built-in exercise, it must be the class %s with the role %s, but it is %s with the role %s. Another id adds a new exercise."
                    .formatted(listed.className(), listed.role(), className, role));
      }
    }
    ExerciseSection.requireFixed(entry.get("class"), className);
    CourseEntry points = entry.get("points");
    Exercise plain =
        Exercise.of(
            id,
            className,
            role,
            Catalogue.has(id) && !points.isPresent()
                ? Catalogue.exercise(id).points()
                : points.whole(1, 1000));

    String statement = parsed == null ? comment(solution, plain) : parsed.comment();
    if (statement.isEmpty()) {
      entry
          .get("solution")
          .warn(
              solution.path()
                  + " has no "
                  + commentsName()
                  + ", so students are not told what to write.");
    }
    OwnFiles.Code code = new OwnFiles.Code(language, solution, mistakes(plain), constants(role));
    OwnFiles own =
        new OwnFiles(
            fingerprint(code), statement, parsed == null ? "" : parsed.starter(plain), code);
    return new Exercise(id, className, role, plain.points(), Map.of(), List.of(), own);
  }

  /** Where roles share an interface, a built-in id tells which one is meant. */
  private Role roleOf(JavaSolution solution) {
    Role first = solution.role();
    return Catalogue.has(id) && Catalogue.exercise(id).role().type() == first.type()
        ? Catalogue.exercise(id).role()
        : first;
  }

  private Role namedRole() {
    CourseEntry role = entry.get("role");
    List<Role> all = Topics.all(Topic::roles);
    if (role.isPresent()) {
      return role.choice(all, Role::id);
    }
    if (Catalogue.has(id)) {
      return Catalogue.exercise(id).role();
    }
    throw role.refuse(
        "a solution that is not in Java needs this key. The roles are "
            + all.stream().map(Role::id).collect(Collectors.joining(", "))
            + ".");
  }

  /** Scripts have no classes, but calls name an exercise by one. */
  private String scriptsClass() {
    return Catalogue.has(id)
        ? Catalogue.exercise(id).className()
        : Arrays.stream(id.split("-"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
  }

  private void requireOnlyItsKeys(Role role) {
    List<String> known = new ArrayList<>(KEYS);
    withoutFunctions(role).forEach(method -> known.add(method.getName()));
    for (String key : entry.keys()) {
      if (!known.contains(key) && (key.equals("ungraded") || Convention.withKey(key).isPresent())) {
        throw entry
            .get(key)
            .refuse(
                "an exercise with a solution takes no conventions and no ungraded. The solution alone says what is right.");
      }
    }
    entry.only(known.toArray(String[]::new));
  }

  /**
   * Returns the methods that only return a constant, if the solution's language leaves them out.
   */
  private List<Method> withoutFunctions(Role role) {
    return language == Course.Language.JAVA ? List.of() : role.constants();
  }

  private Map<String, String> constants(Role role) {
    Map<String, String> constants = new TreeMap<>();
    for (Method method : withoutFunctions(role)) {
      CourseEntry given = entry.get(method.getName());
      if (given.isPresent()) {
        constants.put(
            method.getName(),
            given.choice(Role.choices(method), name -> name.toLowerCase(Locale.ROOT)));
      }
    }
    return constants;
  }

  private List<Version> mistakes(Exercise exercise) {
    List<CourseEntry> items = entry.get("mistakes").items();
    if (items.size() > MAX_MISTAKES) {
      throw entry
          .get("mistakes")
          .refuse("an exercise has at most " + MAX_MISTAKES + " wrong versions.");
    }
    List<Version> mistakes = new ArrayList<>();
    for (CourseEntry item : items) {
      if (!hasExtension(item, language)) {
        throw item.refuse(
            "expected the path of a "
                + EXTENSIONS.get(language)
                + " file, as the solution is, but found \""
                + item.text()
                + "\".");
      }
      Version file = file(item);
      if (file.id().isBlank()
          || mistakes.stream().anyMatch(other -> other.id().equals(file.id()))) {
        throw item.refuse(
            "the file's name is its diagnosis's id, so each wrong version needs a name of its own.");
      }
      String comment = comment(file, exercise);
      if (comment.isEmpty()) {
        throw file.refuse(
            0, "it has no " + commentsName() + ". That is what a student with this mistake reads.");
      }
      mistakes.add(file.withComment(comment));
    }
    mistakes.sort(Comparator.comparing(Version::id));
    return List.copyOf(mistakes);
  }

  private String comment(Version file, Exercise exercise) {
    if (language != Course.Language.JAVA) {
      return ScriptComment.of(file.text(), exercise, language);
    }
    JavaSolution parsed = new JavaSolution(file);
    parsed.requireClass(exercise.className());
    return parsed.comment();
  }

  private String commentsName() {
    return switch (language) {
      case JAVA -> "class comment";
      case PYTHON -> "docstring";
      case OCTAVE -> "help text";
    };
  }

  private static boolean hasExtension(CourseEntry path, Course.Language language) {
    return path.text().toLowerCase(Locale.ROOT).endsWith(String.valueOf(EXTENSIONS.get(language)))
        || (language == Course.Language.PYTHON && isNotebook(path));
  }

  private static boolean isNotebook(CourseEntry path) {
    return path.text().toLowerCase(Locale.ROOT).endsWith(".ipynb");
  }

  /** A course file that was written on Windows is read on a cluster too. */
  private static Version file(CourseEntry entry) {
    Path path;
    try {
      path = Path.of(entry.file().name()).resolveSibling(entry.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw entry.refuse("this is no path. Write it with forward slashes.");
    }
    if (!Files.isRegularFile(path)) {
      throw entry.refuse(
          Files.exists(path)
              ? path + " is not a file."
              : "there is no file " + path + ". A path starts in the course file's folder.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      String name = String.valueOf(path.getFileName());
      int most = isNotebook(entry) ? ReadLimits.fileBytes(name) : MAX_BYTES;
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw entry.refuse(path + " may have at most " + most / 1024 + " KB.");
      }
      String text = SavedText.decode(bytes);
      return new Version(
          path.toString(),
          name.substring(0, name.lastIndexOf('.')),
          isNotebook(entry) ? Notebook.code(name, text) : text,
          "");
    } catch (IOException e) {
      throw entry.refuse(path + " cannot be read (" + e + ").");
    }
  }

  private static String fingerprint(OwnFiles.Code code) {
    Map<String, String> mistakes =
        code.mistakes().stream().collect(Collectors.toMap(Version::id, Version::text));
    return Fingerprint.of(Json.write(List.of(code.solution().text(), mistakes, code.constants())));
  }

  /** Refuses exercises that could not be in one handout, or run together. */
  static void requireCompatible(List<Exercise> exercises, CourseEntry section) {
    for (Exercise exercise : exercises.stream().filter(Exercise::hasOwnSolution).toList()) {
      CourseEntry solution = section.get(exercise.id()).get("solution");
      for (Exercise other : exercises) {
        if (!other.equals(exercise) && other.className().equalsIgnoreCase(exercise.className())) {
          throw solution.refuse(
              "the exercise "
                  + other.id()
                  + " has the class "
                  + other.className()
                  + " too. Rename one of them.");
        }
        if (other.hasOwnSolution() && other.code().language() != exercise.code().language()) {
          throw solution.refuse(
              "the solution of "
                  + other.id()
                  + " is in another language. A course's solutions run together, so they are all in one.");
        }
      }
    }
  }
}
