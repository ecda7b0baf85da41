package optigrade.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import optigrade.cases.Exercise;
import optigrade.cases.Role;
import optigrade.cli.checks.Solvers;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/**
 * PIT's mutants of the reference algorithms, from all of its operators, judged by the grader's
 * checks alone. A survivor counts against the grader unless docs/proof.md says why it breaks no
 * rule.
 */
@Tag("proof")
class MutantsTest {
  private static final String PACKAGE = "optigrade.reference";
  private static final ClassloaderByteArraySource BYTES =
      new ClassloaderByteArraySource(MutantsTest.class.getClassLoader());
  private static final Pattern NAME = Pattern.compile("`(\\w+\\.[\\w$<>]+ \\w+ \\d+)`");

  private final GregorMutater mutater =
      new GregorMutater(
          BYTES,
          method -> !method.getName().matches("toString|hashCode|equals|f|x|d"),
          Mutator.all());

  @Test
  @Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void mutantsThatBreakARuleLosePoints() throws IOException {
    Map<String, String> survivors = new TreeMap<>();
    int mutants = 0;
    for (Map.Entry<String, List<Exercise>> target : targets().entrySet()) {
      Map<String, Integer> counts = new HashMap<>();
      for (MutationDetails mutant :
          mutater.findMutations(ClassName.fromString(PACKAGE + "." + target.getKey()))) {
        String kind =
            target.getKey().replaceFirst("\\$.*", "")
                + "."
                + mutant.getMethod()
                + " "
                + mutant.getMutator().replaceAll(".*\\.|Mutator", "");
        String name = kind + " " + counts.merge(kind, 1, Integer::sum);
        mutants++;
        if (target.getValue().stream()
            .allMatch(
                exercise ->
                    Solvers.examine(exercise, maker(mutant)).score() == exercise.points())) {
          survivors.put(name, "line " + mutant.getLineNumber() + ": " + mutant.getDescription());
        }
      }
    }
    List<String> equivalent =
        NAME.matcher(
                Files.readString(Path.of(System.getProperty("optigrade.root"), "docs", "proof.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    int killed = mutants - survivors.size();
    List<String> missed =
        survivors.keySet().stream()
            .filter(name -> !equivalent.contains(name))
            .map(name -> name + ", " + survivors.get(name))
            .toList();
    System.out.printf(
        "Mutants: %d made, %d lost points, %d break no rule, %d missed%n",
        mutants, killed, survivors.size() - missed.size(), missed.size());
    missed.forEach(System.out::println);
    assertThat(survivors.keySet())
        .as("the survivors that docs/proof.md lists")
        .containsAll(equivalent);
    assertThat((double) killed / (killed + missed.size())).isGreaterThanOrEqualTo(0.99);
  }

  /** Returns the classes to mutate, each with the exercises that use it. */
  private static Map<String, List<Exercise>> targets() {
    Map<String, List<Exercise>> targets = new TreeMap<>();
    List<Exercise> exercises = Solvers.PUBLIC.course().exercises();
    exercises.forEach(exercise -> targets.put(exercise.className(), List.of(exercise)));
    targets.put("QuadraticPenalty$1", List.of(Solvers.exercise("penalty")));
    targets.put(
        "Line",
        exercises.stream().filter(exercise -> exercise.role() == Role.LINE_SEARCH).toList());
    return targets;
  }

  /** Loads the reference's package afresh, with one class replaced. */
  private Invoker.Maker maker(MutationDetails mutant) {
    byte[] mutated = mutater.getMutation(mutant.getId()).getBytes();
    ClassLoader loader =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(PACKAGE)) {
              return super.loadClass(name, resolve);
            }
            byte[] bytes =
                name.equals(mutant.getClassName().asJavaName())
                    ? mutated
                    : BYTES.getBytes(name).orElseThrow();
            return Objects.requireNonNullElseGet(
                findLoadedClass(name), () -> defineClass(name, bytes, 0, bytes.length));
          }
        };
    return Invoker.classesOf(loader, PACKAGE);
  }
}
