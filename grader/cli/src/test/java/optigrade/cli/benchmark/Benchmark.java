package optigrade.cli.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import optigrade.cli.languages.Scripts;
import optigrade.core.course.Course;
import optigrade.core.run.RunFolder;
import optigrade.core.sources.Sources;

/** Prints the table of docs/performance.md. scripts/benchmark runs it; it is not a test. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "class", "trouble", "grade", "handout", "watch", "problems", "scale", "python", "octave");
  private static final Path OPTIGRADE = GeneratedClass.ROOT.resolve("optigrade");
  private static final int CLASS = 200;
  private static final int LARGE_CLASS = 2000;
  private static final int TROUBLED_CLASS = 10;
  private static final int SMALL_CLASS = 20;
  private static final int RUNS = 5;

  private final Path work;
  private final Path baseline;
  private final GeneratedClass students = new GeneratedClass();

  private Benchmark(Path work) throws IOException {
    this.work = work;
    this.baseline = work.resolve("baseline");
  }

  public static void main(String[] arguments) throws Exception {
    List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are: " + String.join(" ", PARTS));
      System.exit(2);
    }
    Path work = Files.createTempDirectory("optigrade-benchmark");
    try {
      new Benchmark(work).run(parts);
    } finally {
      RunFolder.remove(work);
    }
  }

  private void run(List<String> parts) throws Exception {
    System.out.printf(
        "%d cores, JDK %s%n%n| what | cost | figure |%n| --- | --- | --- |%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version());
    writeBaseline();
    Path one = GeneratedClass.ROOT.resolve("test-cases/sample-class/lab-report");
    Callable<Cost> grade =
        () -> Cost.of(work, OPTIGRADE, "grade", one, "--out", "one", "--sandbox", "required");
    // The launcher saves its class-data archives on first use, as Maven fills its repository.
    grade.call();

    if (parts.contains("grade")) {
      inTurns("`grade` of `lab-report`, cold", grade);
    }
    if (parts.contains("handout")) {
      Cost.of(work, OPTIGRADE, "handout", "handout");
      Path handout = GeneratedClass.write(work.resolve("handout"), GeneratedClass.rightBut("", 0));
      Cost.of(handout, "mvn", "-B", "test");
      inTurns("the handout's `mvn -o test` from clean", () -> fromClean(handout, "-B"));
    }
    if (parts.contains("watch")) {
      row("`--watch`, from a save to the report", "", Saves.medianSeconds(work, OPTIGRADE), "s");
    }
    if (parts.contains("problems")) {
      Cost few = withProblems(6);
      Cost many = withProblems(60);
      row(
          "a course of 60 problems",
          many + "; of 6: " + few,
          many.seconds() / few.seconds(),
          "× as long as of 6");
    }
    if (parts.contains("trouble")) {
      trouble();
    }
    for (Course.Language language : List.of(Course.Language.PYTHON, Course.Language.OCTAVE)) {
      if (parts.contains(Scripts.name(language))) {
        scriptClass(language);
      }
    }
    if (parts.contains("class") || parts.contains("scale")) {
      Cost first = wholeClass();
      if (parts.contains("scale")) {
        Cost large = batch(students.write(work.resolve("large"), LARGE_CLASS));
        row(
            "`batch`, 2,000 submissions",
            large,
            large.seconds() / first.seconds(),
            "× as long as 200");
        row("its processes' memory together", "", large.megabytes(), "MB");
      }
    }
  }

  private void writeBaseline() throws Exception {
    GeneratedClass.write(baseline, GeneratedClass.rightBut("", 0));
    copy("pom.xml", baseline.resolve("pom.xml"));
    copy("BaselineTest.txt", baseline.resolve("src/test/java/BaselineTest.java"));
    String api = GeneratedClass.ROOT.resolve("student-template/api/target/classes").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", baseline.resolve("api.jar").toString(), "-C", api, ".");
    Cost.of(baseline, "mvn", "-q", "test");
  }

  private Cost baseline() throws Exception {
    return fromClean(baseline, "-q");
  }

  private static Cost fromClean(Path project, String flag) throws Exception {
    RunFolder.remove(project.resolve("target"));
    return Cost.of(project, "mvn", "-o", flag, "test");
  }

  /** Runs a command and the baseline in turns, since a shared machine's speed drifts. */
  private void inTurns(String what, Callable<Cost> command) throws Exception {
    List<Cost> ours = new ArrayList<>();
    List<Cost> mavens = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      mavens.add(baseline());
      ours.add(command.call());
    }
    Cost cost = Cost.median(ours);
    Cost maven = Cost.median(mavens);
    row(what, cost + "; baseline " + maven, cost.seconds() / maven.seconds(), "× the baseline");
  }

  private Cost wholeClass() throws Exception {
    Path folder = students.write(work.resolve("class"), CLASS);
    List<Cost> mavens = new ArrayList<>(Cost.repeated(RUNS, this::baseline));
    Cost first = batch(folder);
    mavens.addAll(Cost.repeated(RUNS, this::baseline));
    Cost maven = Cost.median(mavens);
    double speed = maven.seconds() * CLASS / first.seconds();
    row("`batch`, 200 submissions", first + "; baseline " + maven, speed, "× the baseline's rate");
    Path edited = folder.resolve(GeneratedClass.name(1)).resolve("src/main/java/student/Bfgs.java");
    Cost again =
        Cost.median(
            Cost.repeated(
                RUNS,
                () -> {
                  Files.writeString(edited, "// Edited.\n", StandardOpenOption.APPEND);
                  return batch(folder);
                }));
    row(
        "the same again, one changed",
        again,
        100 * again.seconds() / first.seconds(),
        "% of the first run");
    return first;
  }

  /** The time includes recording the course, as that of any course file does. */
  private void scriptClass(Course.Language language) throws Exception {
    String name = Scripts.name(language);
    Path folder = new ScriptClass(language).write(work.resolve(name), CLASS);
    Path course =
        Files.writeString(
            work.resolve(name + ".toml"), "format = 1\nlanguage = \"" + name + "\"\n");
    List<Cost> mavens = new ArrayList<>(Cost.repeated(RUNS, this::baseline));
    Cost cost = batch(folder, "--course", course);
    mavens.addAll(Cost.repeated(RUNS, this::baseline));
    Cost maven = Cost.median(mavens);
    row(
        "`batch`, 200 submissions in " + Sources.nameOf(language),
        cost + "; baseline " + maven,
        maven.seconds() * CLASS / cost.seconds(),
        "× the baseline's rate");
  }

  /** Records a course whose problems are of three kinds in turn, and grades a class on it. */
  private Cost withProblems(int count) throws Exception {
    StringBuilder course = new StringBuilder("format = 1\n");
    for (int i = 0; i < count; i++) {
      String kind = List.of("unconstrained", "penalty", "kkt").get(i % 3);
      course.append(
          """
          [problems.p%d]
          kind = "%s"
          minimise = "(x1 - 0.5)^2 + (5 + %d/10)*(x1^2 - x2)^2"
          start = [1, 0]
          """
              .formatted(i, kind, i));
      course.append(i % 3 == 0 ? "" : "equalities = [\"x1 + x2 - 1\"]\n");
    }
    Path folder = students.write(work.resolve("problems-" + count), SMALL_CLASS);
    return batch(folder, "--course", Files.writeString(work.resolve(count + ".toml"), course));
  }

  /** Compares small classes that differ only in one exercise of every student. */
  private void trouble() throws Exception {
    Cost calm = troubled("calm", "");
    Map<String, String> troubles = new TreeMap<>();
    troubles.put("spins", "while (g != null) {}");
    troubles.put(
        "fills the heap",
        "var kept = new java.util.LinkedList<Object>(); while (g != null) kept.add(g.copy());");
    troubles.put("exits", "System.exit(0);");
    for (Map.Entry<String, String> trouble : troubles.entrySet()) {
      Cost cost = troubled(trouble.getKey(), trouble.getValue());
      double added = (cost.cpuSeconds() - calm.cpuSeconds()) / TROUBLED_CLASS;
      row("an exercise that " + trouble.getKey(), "", added, "CPU-s more");
    }
  }

  private Cost troubled(String name, String statement) throws Exception {
    Path folder = work.resolve(name);
    for (int i = 0; i < TROUBLED_CLASS; i++) {
      GeneratedClass.write(
          folder.resolve(GeneratedClass.name(i)), GeneratedClass.rightBut(statement, i));
    }
    return batch(folder);
  }

  private Cost batch(Path folder, Object... options) throws Exception {
    List<Object> command =
        new ArrayList<>(List.of(OPTIGRADE, "batch", folder, "--out", folder + "-out"));
    Collections.addAll(command, "--jobs", 2, "--sandbox", "required");
    Collections.addAll(command, options);
    return Cost.of(work, command.toArray());
  }

  private static void row(String what, Object cost, double figure, String unit) {
    String rounded = new BigDecimal(figure, new MathContext(3)).toPlainString();
    System.out.printf("| %s | %s | %s %s |%n", what, cost, rounded, unit);
  }

  private static void copy(String resource, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (InputStream in = Benchmark.class.getResourceAsStream(resource)) {
      Files.copy(in, file);
    }
  }
}
