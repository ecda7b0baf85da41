package optigrade.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.NewtonKkt;
import optigrade.cli.samples.Edits;
import optigrade.cli.samples.SourceEdit;
import optigrade.core.check.Checker;
import optigrade.core.check.JavaTest;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.result.RuleResult;
import optigrade.core.topics.kkt.KktCall;
import optigrade.core.topics.kkt.KktTopic;
import optigrade.core.topics.loop.LoopTopic;
import optigrade.core.topics.penalty.PenaltyTopic;
import optigrade.core.topics.update.UpdateTopic;
import optigrade.reference.References;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.record.Recorder;
import optigrade.reference.topics.kkt.Kkt;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Matrix;
import org.assertj.core.api.SoftAssertions;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The test that comes with a counterexample compiles, fails on the mistake and passes without it.
 */
public class PastedTestsTest {
  private static final ThreadLocal<Invoker.Maker> STUDENT = new ThreadLocal<>();

  private record Pasted(Exercise exercise, String source, Invoker.Maker mistaken) {}

  /** Stands in for the constructor of the student's class. */
  public static Object make(String className, LineSearch.Settings... settings) {
    try {
      return STUDENT.get().make(className, List.of((Object[]) settings));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void everyRulesTestTellsTheMistakeFromTheReference(@TempDir Path folder) throws Exception {
    Map<Exercise, List<Invoker.Maker>> quiet = quietMistakes();
    assertTestsTell(folder, Solvers.PUBLIC, exercise -> mistakes(exercise, quiet));
  }

  @Tag("acceptance")
  @Test
  void theTestsFollowTheConventionsOfTheirCourse(@TempDir Path folder) throws Exception {
    Recordings recordings =
        Recorder.record(
            Solvers.course(
                """
                armijo = { shrink = 0.8 }
                parabolic = { fit = 'slope' }
                wolfe = { curvature = 'strong', max-step = 1 }
                bfgs = { safeguard = 'damp' }
                sr1 = { form = 'hessian' }
                descent-loop = { restart = 'powell', step-test = 'absolute' }
                quasi-newton-loop = { first-matrix = 'scaled' }
                penalty = { weight = 'eta/2' }
                kkt = { lagrangian = 'minus' }
                """),
            Recorder.PUBLIC_SEED);
    assertTestsTell(
        folder,
        recordings,
        exercise -> {
          Map<Object, Invoker.Maker> chosen = new LinkedHashMap<>();
          Solvers.singles(exercise).forEach(one -> chosen.put(one.guards(), one.maker()));
          if (exercise.role() == KktTopic.ROLE) {
            for (String method : List.of("jacobian", "multipliers")) {
              chosen.put(method, failingOnlyAProperty(recordings.rubric("kkt"), method));
            }
          }
          return chosen.values();
        });
  }

  @Tag("acceptance")
  @Test
  void everyExerciseHasSuchTestsForItsRulesAndRelations(@TempDir Path folder) throws Exception {
    assertTestsTell(
        folder,
        PastedExamples.all().stream()
            .map(one -> new Pasted(one.exercise(), JavaTest.write(one.test()), one.mistaken()))
            .toList());
  }

  /** Returns L = f − λᵀc, but with the other sign in one method at points that are not recorded. */
  private static Invoker.Maker failingOnlyAProperty(Rubric rubric, String wrong) {
    Set<Matrix> recorded =
        rubric.cases().stream()
            .map(input -> ((KktCall) input.call()).x())
            .collect(Collectors.toSet());
    return (name, settings) ->
        Proxy.newProxyInstance(
            NewtonKkt.class.getClassLoader(),
            new Class<?>[] {NewtonKkt.class},
            (proxy, method, given) -> {
              boolean flips =
                  method.getName().equals(wrong)
                      && !recorded.contains(Matrix.of((SimpleMatrix) given[1]));
              return method.invoke(new Kkt(flips ? 1 : -1), given);
            });
  }

  private void assertTestsTell(
      Path folder, Recordings recordings, Function<Exercise, Collection<Invoker.Maker>> mistakes)
      throws Exception {
    Checker checker = new Checker(recordings);
    List<Pasted> tests = new ArrayList<>();
    for (Exercise exercise : recordings.course().exercises()) {
      for (Invoker.Maker mistaken : mistakes.apply(exercise)) {
        String source =
            Solvers.examine(checker, exercise, mistaken).rules().stream()
                .map(RuleResult::counterexample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .test();
        tests.add(new Pasted(exercise, source, mistaken));
      }
    }
    assertTestsTell(folder, tests);
  }

  private void assertTestsTell(Path folder, List<Pasted> tests) throws Exception {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    for (int i = 0; i < tests.size(); i++) {
      Exercise exercise = tests.get(i).exercise();
      String source =
          tests
              .get(i)
              .source()
              .replaceFirst("class \\w+", "class Pasted" + i)
              .replaceAll(
                  "new " + exercise.className() + "\\((settings)?\\)",
                  "((%s) %s.make(\"%s\", new LineSearch.Settings[] {$1}))"
                      .formatted(
                          exercise.role().type().getSimpleName(),
                          getClass().getName(),
                          exercise.className()));
      arguments.add(Files.writeString(folder.resolve("Pasted" + i + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    SoftAssertions softly = new SoftAssertions();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (int i = 0; i < tests.size(); i++) {
        Pasted test = tests.get(i);
        Class<?> type = loader.loadClass("student.Pasted" + i);
        Invoker.Maker reference = References.following(List.of(test.exercise()));
        softly.assertThat(passes(type, reference)).as(test.source()).isTrue();
        softly.assertThat(passes(type, test.mistaken())).as(test.source()).isFalse();
      }
    }
    softly.assertAll();
  }

  /** Returns mistakes whose tests have long runs, tiny numbers, 40 variables or no end. */
  private static Map<Exercise, List<Invoker.Maker>> quietMistakes() throws IOException {
    Set<String> chosen =
        Set.of(
            "armijo: gives up below α = 1e-8",
            "wolfe: never tries a step above 1000",
            "fletcher-reeves: divides by at least 1e-4",
            "dfp: sums sᵀy over the first ten entries",
            "descent-loop: stops after 100 iterations",
            "descent-loop: restarts at least every five iterations",
            "descent-loop: never tests maxIterations",
            "quasi-newton-loop: resets its matrix every 200 iterations",
            "penalty: uses an η of at least 1e-6",
            "newton-loop: shortens any step longer than 100",
            "newton-loop: never tests maxIterations");
    Map<Exercise, List<Invoker.Maker>> makers = new HashMap<>();
    try (Edits edits = new Edits()) {
      for (SourceEdit edit : SourceEdit.all("quiet-mistakes.toml", Solvers.PUBLIC.course())) {
        if (chosen.contains(edit.toString())) {
          makers
              .computeIfAbsent(edit.exercise(), exercise -> new ArrayList<>())
              .add(edits.compile(edit));
        }
      }
    }
    assertThat(makers.values().stream().flatMap(List::stream)).hasSameSizeAs(chosen);
    return makers;
  }

  private static List<Invoker.Maker> mistakes(
      Exercise exercise, Map<Exercise, List<Invoker.Maker>> quiet) {
    List<Invoker.Maker> all = new ArrayList<>(oneMistakePerRule(exercise));
    all.addAll(quiet.getOrDefault(exercise, List.of()));
    if (exercise.role() == UpdateTopic.ROLE
        || exercise.role() == KktTopic.ROLE
        || exercise.role() == LoopTopic.DESCENT) {
      all.add(failingOnManyVariables(exercise));
    }
    return all;
  }

  /** Returns the reference, except that it throws when it is given a vector of 40 entries. */
  private static Invoker.Maker failingOnManyVariables(Exercise exercise) {
    return (name, settings) -> {
      Object right = Recorder.REFERENCE.make(name, settings);
      Class<?> role = exercise.role().type();
      return Proxy.newProxyInstance(
          role.getClassLoader(),
          new Class<?>[] {role},
          (proxy, method, given) -> {
            if (given != null
                && Stream.of(given)
                    .anyMatch(value -> value instanceof SimpleMatrix m && m.getNumRows() == 40)) {
              throw new ArrayIndexOutOfBoundsException(32);
            }
            return method.invoke(right, given);
          });
    };
  }

  private static Collection<Invoker.Maker> oneMistakePerRule(Exercise exercise) {
    Map<Object, Invoker.Maker> chosen = new LinkedHashMap<>();
    for (MistakenSolver mistake : Solvers.singles(exercise)) {
      chosen.putIfAbsent(
          exercise.role() == KktTopic.ROLE || exercise.role() == PenaltyTopic.ROLE
              ? firstFailedRule(exercise, mistake)
              : mistake.ids().contains("no-trial-limit") ? mistake.names() : mistake.guards(),
          mistake.maker());
    }
    if (exercise.id().equals("steepest-descent")) {
      Direction inPlace =
          (g, previousG, previousD) -> {
            g.setTo(g.negative());
            return g;
          };
      chosen.put(Rule.ARGUMENTS, (name, settings) -> inPlace);
    }
    return chosen.values();
  }

  private static String firstFailedRule(Exercise exercise, MistakenSolver mistake) {
    return Solvers.examine(exercise, mistake.maker()).rules().stream()
        .filter(rule -> rule.state() == RuleResult.State.FAILED)
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static boolean passes(Class<?> test, Invoker.Maker student)
      throws ReflectiveOperationException {
    Constructor<?> constructor = test.getDeclaredConstructor();
    Method method = test.getDeclaredMethod("counterexample");
    constructor.setAccessible(true);
    method.setAccessible(true);
    STUDENT.set(student);
    try {
      method.invoke(constructor.newInstance());
      return true;
    } catch (InvocationTargetException e) {
      return false;
    } finally {
      STUDENT.remove();
    }
  }
}
