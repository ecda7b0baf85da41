package optigrade.cli.handout;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import optigrade.core.compile.JavaStarter;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.recording.Case;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rule;
import optigrade.core.run.ClassPath;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;

/** What a handout holds, by each file's path within it. */
public final class HandoutFiles {
  private static final String CLASSES = "src/main/java/student/";
  private static final String WORKFLOW = ".github/workflows/grade.yml";
  private static final Texts TEXTS = new Texts("handout");

  private HandoutFiles() {}

  /** Returns whether a file is one that students fill in. */
  static boolean isStudents(String path) {
    return path.startsWith(CLASSES) || path.startsWith(ScriptStarter.FOLDER);
  }

  static SortedMap<String, byte[]> of(Recordings recordings) throws IOException {
    Course course = recordings.course();
    Map<String, byte[]> template = ClassPath.below("optigrade/handout");
    SortedMap<String, String> texts = new TreeMap<>();
    templates(course.language())
        .forEach(
            (path, name) ->
                texts.put(
                    path,
                    new String(
                        Objects.requireNonNull(template.get(name), name), StandardCharsets.UTF_8)));
    texts.replaceAll((path, text) -> filled(text, recordings));
    texts.putAll(starters(recordings));
    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
    files.put(
        "lib/" + StudentJar.NAME,
        StudentJar.bytes(course.language(), Deflater.DEFAULT_COMPRESSION));
    files.put("lib/recordings.zip", bytes(recordings));
    return files;
  }

  /** Returns the name of each file's template, by the file's path. */
  private static Map<String, String> templates(Course.Language language) {
    Map<String, String> names =
        new TreeMap<>(
            switch (language) {
              case JAVA ->
                  Map.of(
                      "README.md", "README.md",
                      ".gitignore", "gitignore",
                      "pom.xml", "pom.xml",
                      ".mvn/jvm.config", "jvm.config",
                      "src/test/java/grading/GradeTest.java", "GradeTest.java");
              case PYTHON ->
                  Map.of(
                      "README.md", "python/README.md",
                      ".gitignore", "python/gitignore",
                      "pytest.ini", "python/pytest.ini",
                      "requirements.txt", "python/requirements.txt",
                      "conftest.py", "python/conftest.py",
                      "test_grade.py", "python/test_grade.py");
              case OCTAVE ->
                  Map.of(
                      "README.md", "octave/README.md",
                      ".gitignore", "octave/gitignore",
                      "grade.m", "octave/grade.m",
                      "lib/optigrade.m", "octave/optigrade.m");
            });
    names.put(".gitattributes", "gitattributes");
    names.put(WORKFLOW, "grade.yml");
    return names;
  }

  /** Returns the files that students fill in, by path. */
  static SortedMap<String, String> starters(Recordings recordings) {
    SortedMap<String, String> starters = new TreeMap<>();
    for (Exercise exercise : recordings.course().exercises()) {
      if (recordings.course().language() == Course.Language.JAVA) {
        starters.put(
            CLASSES + exercise.className() + ".java",
            JavaStarter.of(exercise, Catalogue.statement(exercise)));
      } else {
        List<Rule> graded = recordings.rubric(exercise.id()).withoutConstants().rules();
        Set<String> ids = graded.stream().map(Rule::id).collect(Collectors.toSet());
        starters.putAll(new ScriptStarter(recordings.course(), exercise, ids::contains).files());
      }
    }
    return starters;
  }

  private static String filled(String template, Recordings recordings) {
    Course course = recordings.course();
    String rows =
        course.exercises().stream()
            .map(e -> "| `" + e.id() + "` | " + written(course, e) + " | " + e.points() + " |")
            .collect(Collectors.joining("\n"));
    String title =
        course.title().replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>#&~$]", "\\\\$0");
    return template
        .replace("# {interpreter}\n", TEXTS.get("workflow." + course.language()))
        .replace("{exercises}", rows)
        .replace(
            "{ids}", course.exercises().stream().map(Exercise::id).collect(Collectors.joining(" ")))
        .replace("{range}", range(recordings))
        .replace("{first}", course.exercises().get(0).id())
        .replace("{title}", title);
  }

  /** Returns the names of what a student writes for an exercise. */
  private static String written(Course course, Exercise exercise) {
    Stream<String> names =
        course.language() == Course.Language.JAVA
            ? Stream.of(exercise.className())
            : ScriptFunction.of(exercise).stream().map(ScriptFunction::name);
    return names.collect(Collectors.joining("`, `", "`", "`"));
  }

  /** Returns the paragraph on the guard {@code range}, if some exercise is graded on it. */
  static String range(Recordings recordings) {
    List<Exercise> all = recordings.course().exercises();
    List<String> graded =
        all.stream()
            .filter(e -> recordings.rubric(e.id()).cases().stream().anyMatch(Case::inRange))
            .map(e -> "`" + e.id() + "`")
            .toList();
    if (graded.isEmpty()) {
      return "";
    }
    String where = graded.size() == all.size() ? "range.all" : "range.some";
    return TEXTS.get("range", TEXTS.get(where, Words.list(graded))) + "\n\n";
  }

  /** Returns the content of recordings.zip. */
  public static byte[] bytes(Recordings recordings) throws IOException {
    Path file = Files.createTempFile("optigrade", ".zip");
    try {
      recordings.write(file);
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
