package optigrade.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.ToolProvider;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.cases.Exercise;
import optigrade.cases.Role;
import optigrade.cases.Rule;
import optigrade.core.result.RuleResult;
import optigrade.reference.mistakes.SearchSlip;
import optigrade.reference.record.Mistaken;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The test that comes with a counterexample compiles, fails on the mistake and passes without it.
 */
public class PastedTestsTest {
  private static final ThreadLocal<Invoker.Maker> STUDENT = new ThreadLocal<>();

  private record Pasted(String name, Invoker.Maker mistaken) {}

  /** Stands in for the constructor of the student's class. */
  public static Object make(String className, LineSearch.Settings... settings) {
    try {
      return STUDENT.get().make(className, settings.length == 0 ? null : settings[0]);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Test
  void everyRulesTestTellsTheMistakeFromTheReference(@TempDir Path folder) throws Exception {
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
    List<Pasted> tests = new ArrayList<>();
    for (Exercise exercise : Solvers.PUBLIC.course().exercises()) {
      for (Invoker.Maker mistaken : oneMistakePerRule(exercise)) {
        String name = "Pasted" + tests.size();
        String source =
            Solvers.examine(exercise, mistaken).rules().stream()
                .map(RuleResult::counterexample)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .test()
                .replaceFirst("class \\w+", "class " + name)
                .replaceAll(
                    "new " + exercise.className() + "\\((settings)?\\)",
                    "(("
                        + exercise.role().type().getSimpleName()
                        + ") "
                        + getClass().getName()
                        + ".make(\""
                        + exercise.className()
                        + "\", new LineSearch.Settings[] {$1}))");
        arguments.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        tests.add(new Pasted(name, mistaken));
      }
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (Pasted test : tests) {
        Class<?> type = loader.loadClass("student." + test.name());
        String source = Files.readString(folder.resolve(test.name() + ".java"));
        assertThat(passes(type, Recorder.REFERENCE)).as(source).isTrue();
        assertThat(passes(type, test.mistaken())).as(source).isFalse();
      }
    }
  }

  private static Collection<Invoker.Maker> oneMistakePerRule(Exercise exercise) {
    Map<Object, Invoker.Maker> chosen = new LinkedHashMap<>();
    for (Mistaken mistake : Solvers.singles(exercise)) {
      // The test of a search that never ends would not end either.
      if (!mistake.slips().contains(SearchSlip.NO_TRIAL_LIMIT)) {
        chosen.putIfAbsent(
            exercise.role() == Role.KKT || exercise.role() == Role.PENALTY
                ? firstFailedRule(exercise, mistake)
                : mistake.guards(),
            mistake.maker());
      }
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

  private static String firstFailedRule(Exercise exercise, Mistaken mistake) {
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
