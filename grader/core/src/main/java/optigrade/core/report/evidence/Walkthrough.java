package optigrade.core.report.evidence;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import optigrade.api.Stop;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Closeness;
import optigrade.core.report.TopicReport;
import optigrade.core.result.Counterexample;
import optigrade.core.result.Iteration;
import optigrade.core.text.Texts;
import optigrade.core.topics.Loops;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One iteration of a loop as text, with all that it takes to work it by hand.
 *
 * @param state the point, and what the function gives there
 */
public record Walkthrough(int k, List<Quantity> state, List<PartCall> calls) {
  private static final Texts TEXTS = new Texts("report");

  /** Calls that are closer than this are shown as one. */
  private static final double ALIKE = 1e-7;

  /**
   * What a part was given and what it returned.
   *
   * @param whose the student's loop, a right one, or both
   */
  public record PartCall(String whose, String method, List<Quantity> given, Quantity returned) {}

  private enum Whose {
    YOURS,
    EXPECTED,
    BOTH
  }

  /** A part that a loop is given, with the letters of what its method takes and returns. */
  private record Part(String loggedAs, String method, List<String> arguments, String result) {}

  static List<Walkthrough> of(
      Counterexample example, Exercise exercise, TopicReport topic, Notation notation) {
    List<Part> parts = parts(example.call().invocation(), notation);
    return example.iterations().stream()
        .map(at -> new Walkthrough(at.k(), state(example, exercise, at, topic), calls(at, parts)))
        .toList();
  }

  /** Returns the point x and, if the call is given a function, its gradient there. */
  public static List<Quantity> pointAndGradient(Call call, Matrix x) {
    for (Value argument : call.invocation().arguments()) {
      if (argument instanceof Value.Function f) {
        SimpleMatrix g = f.formula().gradient(x.simple());
        return List.of(
            Quantity.matrix("x", x),
            Quantity.matrix("g", Matrix.of(g)),
            Quantity.rounded("‖g‖", g.normF()));
      }
    }
    return List.of(Quantity.matrix("x", x));
  }

  /** Returns the topic's quantities, and both sides of the test for a small step if it applies. */
  private static List<Quantity> state(
      Counterexample example, Exercise exercise, Iteration at, TopicReport topic) {
    List<Quantity> all = new ArrayList<>(topic.state(example.call(), at.point()));
    Stop stop = example.call().loopStop();
    if (stop != null
        && stop.stepTolerance() > 0
        && example.expected() instanceof Value.Points right
        && at.k() > 0
        && at.k() < right.points().size()) {
      String x = all.get(0).name();
      SimpleMatrix left = right.points().get(at.k() - 1).simple();
      double step = left.minus(at.point().simple()).normF();
      all.add(Quantity.rounded("‖" + x + " − " + x + "₋‖", step));
      if (Loops.STEP_TEST.is("relative", exercise)) {
        all.add(Quantity.rounded("‖" + x + "₋‖", left.normF()));
      }
    }
    return all;
  }

  /** Reads the parts from the loop's parameters. A part's method is its one that takes most. */
  private static List<Part> parts(Invocation loop, Notation notation) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < loop.arguments().size(); i++) {
      if (loop.arguments().get(i) instanceof Value.Part part) {
        Parameter parameter = loop.signature().parameters().get(i);
        Method method =
            Notation.abstractMethods(parameter.getType())
                .max(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow();
        List<String> logged =
            Arrays.stream(method.getParameters())
                .filter(p -> p.getType() == SimpleMatrix.class || p.getType().isPrimitive())
                .map(p -> notation.letter(p.getName()))
                .toList();
        String name = parameter.getName() + "." + method.getName();
        String result = notation.letters().getOrDefault(name, method.getName());
        boolean plain =
            notation.wording().hasFunctions()
                && Notation.abstractMethods(parameter.getType()).count() == 1;
        parts.add(new Part(part.name(), plain ? parameter.getName() : name, logged, result));
      }
    }
    return parts;
  }

  /** Lists the calls part by part, so that the student's stands above the right one. */
  private static List<PartCall> calls(Iteration at, List<Part> parts) {
    List<PartCall> calls = new ArrayList<>();
    for (Part part : parts) {
      List<Exchange> own = at.yours().stream().filter(e -> e.isOf(part.loggedAs())).toList();
      List<Exchange> right = at.expected().stream().filter(e -> e.isOf(part.loggedAs())).toList();
      // A loop that rejects steps has several right calls at one point.
      List<Exchange> missed =
          right.stream().filter(e -> own.stream().noneMatch(yours -> alike(yours, e))).toList();
      Exchange nearest = (missed.isEmpty() ? right : missed).stream().findFirst().orElse(null);
      for (Exchange yours : own) {
        boolean alike = right.stream().anyMatch(e -> alike(yours, e));
        calls.add(call(part, alike ? Whose.BOTH : Whose.YOURS, yours, alike ? null : nearest));
      }
      for (Exchange e : missed) {
        calls.add(call(part, Whose.EXPECTED, e, own.isEmpty() ? null : own.get(own.size() - 1)));
      }
    }
    return calls;
  }

  private static boolean alike(Exchange a, Exchange b) {
    return a.arguments().size() == b.arguments().size()
        && IntStream.range(0, a.arguments().size())
            .allMatch(i -> alike(a.arguments().get(i), b.arguments().get(i)));
  }

  private static boolean alike(Matrix a, Matrix b) {
    return Closeness.within(ALIKE, new Value.Numbers(a), new Value.Numbers(b));
  }

  /** Returns a call. The student's has those arguments marked that differ from the other's. */
  private static PartCall call(Part part, Whose whose, Exchange call, @Nullable Exchange other) {
    List<String> names = part.arguments();
    List<Quantity> given = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), call.arguments().size()); i++) {
      Matrix argument = call.arguments().get(i);
      Matrix counterpart =
          other != null && i < other.arguments().size() ? other.arguments().get(i) : argument;
      Quantity input =
          alike(argument, counterpart)
              ? Quantity.matrix(names.get(i), argument)
              : Quantity.beside(names.get(i), argument, counterpart);
      given.add(whose == Whose.YOURS && !alike(argument, counterpart) ? input.marked() : input);
    }
    String result = part.result();
    return new PartCall(
        TEXTS.get(whose.name().toLowerCase(Locale.ROOT)),
        part.method(),
        given,
        call.result() instanceof Value.Numbers numbers
            ? Quantity.matrix(result, numbers.matrix())
            : Quantity.rounded(
                result, call.result() instanceof Value.Scalar step ? step.value() : Double.NaN));
  }
}
