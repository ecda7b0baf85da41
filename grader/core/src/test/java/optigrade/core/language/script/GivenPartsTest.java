package optigrade.core.language.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.spi.ToolProvider;
import optigrade.api.Formula;
import optigrade.api.MadeUpParts;
import optigrade.api.MadeUpStep;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles given-parts.txt, and holds it to the classes that it states a second time. */
class GivenPartsTest {
  private static final String AROUND =
      """
      import java.util.function.DoubleUnaryOperator;
      import optigrade.api.*;
      import optigrade.api.MadeUpParts.Lean;
      import org.ejml.simple.SimpleMatrix;

      public class Stated {
        SimpleMatrix zeros(int n) { return new SimpleMatrix(n, 1); }
        SimpleMatrix outer(SimpleMatrix a, SimpleMatrix b) { return a.mult(b.transpose()); }
        int spend(int evaluations) { return 0; }
        %s
      }
      """;

  private Object stated;

  @Test
  void eachPartGivesWhatTheApisDoesWithEveryLean(@TempDir Path folder) throws Exception {
    compile(folder);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      stated = loader.loadClass("Stated").getConstructor().newInstance();
      Random random = new Random(1);
      for (MadeUpParts.Lean lean : MadeUpParts.Lean.values()) {
        for (int i = 0; i < 30; i++) {
          compare(new MadeUpParts(0.3, 0, lean), 2 + i % 3, random);
        }
      }
    }
  }

  private static void compile(Path folder) throws Exception {
    try (InputStream in = Translation.class.getResourceAsStream("given-parts.txt")) {
      String methods = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Path file =
          Files.writeString(
              folder.resolve("Stated.java"),
              AROUND.formatted(methods.replaceAll("SimpleMatrix\\.(zeros|outer)", "$1")));
      String[] arguments = {
        "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()
      };
      assertThat(
              ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
          .isZero();
    }
  }

  private void compare(MadeUpParts parts, int n, Random random) throws Exception {
    Formula f = Formula.of("x1^3 - x2");
    SimpleMatrix a = SimpleMatrix.random_DDRM(n, 1, -2, 2, random);
    SimpleMatrix b = SimpleMatrix.random_DDRM(n, 1, -2, 2, random);
    SimpleMatrix c = SimpleMatrix.random_DDRM(n, 1, -2, 2, random);
    SimpleMatrix m = SimpleMatrix.random_DDRM(n, n, -2, 2, random);
    MadeUpStep step = new MadeUpStep(0.8, 0.9);

    assertGives(parts.search().step(f, a, b), "givenSearch", parts, f, a, b);
    assertGives(parts.direction().next(a, b, c), "givenDirection", parts, a, b, c);
    assertGives(parts.newtonDirection().next(a, m), "givenNewtonDirection", parts, a, m);
    for (Update.Form form : Update.Form.values()) {
      assertGives(parts.update(form).apply(m, a, b), "givenUpdate", parts, m, a, b);
    }
    assertGives(step.step(a, m, 2), "givenStep", step, a, m, 2.0);
  }

  private void assertGives(Object wanted, String name, Object... arguments) throws Exception {
    Method method =
        Arrays.stream(stated.getClass().getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    SimpleMatrix difference = matrix(method.invoke(stated, arguments)).minus(matrix(wanted));
    assertThat(difference.normF())
        .as("%s with %s", name, arguments[0])
        .isLessThanOrEqualTo(1e-13 * matrix(wanted).normF());
  }

  private static SimpleMatrix matrix(Object value) {
    return value instanceof Double number
        ? SimpleMatrix.filled(1, 1, number)
        : (SimpleMatrix) value;
  }
}
