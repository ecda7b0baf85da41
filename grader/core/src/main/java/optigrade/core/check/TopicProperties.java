package optigrade.core.check;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import optigrade.api.Formula;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Rubric;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The base of a topic's jqwik properties, which check relations that need no reference. Their
 * inputs are small whole numbers, which shrink to something a student can check by hand.
 */
@AddLifecycleHook(
    value = TopicProperties.Setup.class,
    propagateTo = PropagationMode.ALL_DESCENDANTS)
@PropertyDefaults(
    tries = 12,
    shrinking = ShrinkingMode.FULL,
    edgeCases = EdgeCasesMode.NONE,
    generation = GenerationMode.RANDOMIZED)
public abstract class TopicProperties {
  /** How far a relation may miss, relatively. It allows for the inputs' worst conditioning. */
  public static final double SLACK = 1e-7;

  private final PropertyChecks.Context context = PropertyChecks.JQWIK.context();
  private @Nullable Method property;

  /** Seeds a property. */
  static final class Setup implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext lifecycle, PropertyExecutor property) {
      TopicProperties properties = (TopicProperties) lifecycle.testInstance();
      properties.property = lifecycle.targetMethod();
      lifecycle.attributes().setSeed(Long.toString(properties.context.seed()));
      return property.execute();
    }
  }

  protected final Exercise exercise() {
    return context.exercise();
  }

  protected final Rubric rubric() {
    return context.rubric();
  }

  /** Makes one call. The function returns the relation that its answer breaks, if there is one. */
  protected final void check(Call call, Function<Answer, Optional<Relation>> broken) {
    checkAll(List.of(call), answers -> broken.apply(answers.get(0)));
  }

  /** The same for several calls. The student is shown the first. */
  protected final void checkAll(
      List<Call> calls, Function<List<Answer>, Optional<Relation>> broken) {
    context.taker().take(Objects.requireNonNull(property), new Try(calls, broken));
  }

  /** Returns the relation of this name in the subclass's folder as broken, unless it holds. */
  protected final Optional<Relation> unless(boolean holds, String relation) {
    return new Relation(getClass(), relation).unless(holds);
  }

  /** Returns the answer's number, or NaN. */
  public static double number(Answer answer) {
    return answer instanceof Value.Scalar scalar ? scalar.value() : Double.NaN;
  }

  /** Returns the answer's matrix if it has this shape, and otherwise one of NaNs that has. */
  public static SimpleMatrix matrix(Answer answer, int rows, int columns) {
    return answer instanceof Value.Numbers numbers
            && numbers.matrix().rows() == rows
            && numbers.matrix().columns() == columns
        ? numbers.matrix().simple()
        : SimpleMatrix.filled(rows, columns, Double.NaN);
  }

  public static boolean near(SimpleMatrix a, SimpleMatrix b, double allowed) {
    return Matrix.of(a.minus(b)).largest() <= allowed;
  }

  /** Returns lists of this many whole numbers from −4 to 4. */
  public static Arbitrary<List<Integer>> digits(int count) {
    return Arbitraries.integers().between(-4, 4).list().ofSize(count);
  }

  public static Matrix column(List<Integer> digits, int from, int length) {
    return Matrix.column(
        digits.subList(from, from + length).stream().mapToDouble(Integer::doubleValue).toArray());
  }

  /** Returns a strictly convex quadratic in two variables, made from four digits. */
  public static String quadratic(List<Integer> digits) {
    return (3 + Math.abs(digits.get(0)))
        + "*x1^2 + "
        + (3 + Math.abs(digits.get(1)))
        + "*x2^2"
        + term(digits.get(2), "x1*x2")
        + term(digits.get(3), "x1");
  }

  /** Returns a parabola in x1 and x2, made from two digits. */
  public static Formula curve(List<Integer> digits, int from) {
    return Formula.of(
        "x1" + term(digits.get(from), "x2") + term(digits.get(from + 1), "x2^2") + " - 1");
  }

  private static String term(int coefficient, String product) {
    return coefficient == 0
        ? ""
        : (coefficient > 0 ? " + " : " - ") + Math.abs(coefficient) + "*" + product;
  }
}
