package optigrade.core.language.script;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.api.Interval;
import optigrade.api.Objective;
import optigrade.api.Trace;
import optigrade.core.check.Assertion;
import optigrade.core.check.PastedTest;
import optigrade.core.course.Exercise;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/**
 * Writes a {@link PastedTest} as one file of a script language, which needs nothing of the grader.
 * The spelling comes from {@code test.properties} beside the language's {@link Dialect}.
 */
public final class ScriptTest {
  private static final Texts SHARED = new Texts(ScriptTest.class, "test", Dialect.SHARED_TEXTS);

  private final PastedTest test;
  private final Exercise exercise;
  private final Texts texts;
  private final ScriptLiterals literals;
  private final Method method;
  private final Set<String> called = new LinkedHashSet<>();
  private final List<String> beforeCall = new ArrayList<>();

  private ScriptTest(PastedTest test, Exercise exercise, Texts texts) {
    this.test = test;
    this.exercise = exercise;
    this.texts = texts;
    this.method = test.invocation().signature().method();
    this.literals = new ScriptLiterals(texts, counts(), this::onlyFunction);
  }

  /**
   * Returns a test's text.
   *
   * @param files gives the path of the file that defines a function of this name
   */
  public static String write(
      PastedTest test,
      Exercise exercise,
      Class<? extends Dialect> dialect,
      UnaryOperator<String> files) {
    return new ScriptTest(test, exercise, new Texts(dialect, "test", SHARED)).source(files);
  }

  /** A record of the API's that calls the student's function may ask for the count. */
  private boolean counts() {
    return test.endless() || test.overtime() || test.invocation().target() instanceof Value.Fields;
  }

  private String onlyFunction() {
    String name = ScriptFunction.of(exercise).get(0).name();
    called.add(name);
    return name;
  }

  private String source(UnaryOperator<String> files) {
    String call = call(test.invocation());
    literals.types.put("yours", method.getGenericReturnType());
    List<String> assertions =
        test.assertions().stream().map(assertion -> code(assertion, "yours", "expected")).toList();
    String answer = answer(call);
    if (test.overtime()) {
      answer = texts.get("time-limit", answer, Translation.indented(texts, answer));
    }
    String body =
        Stream.of(
                counts() ? List.of(texts.get("statement", "spend(0, 0)")) : List.<String>of(),
                literals.declarations,
                beforeCall,
                List.of("", answer, ""),
                assertions)
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"));
    List<String> functions = new ArrayList<>();
    String folders =
        called.stream()
            .map(files)
            .flatMap(ScriptTest::folders)
            .distinct()
            .map(folder -> texts.get("folder", folder))
            .collect(Collectors.joining());
    functions.add(texts.get("test", Translation.indented(texts, body), folders));
    functions.addAll(literals.functions);
    functions.addAll(TestHelpers.calledBy(String.join("\n", functions), texts));
    String imports =
        called.stream()
            .map(name -> importOf(name, files.apply(name)))
            .distinct()
            .collect(Collectors.joining("\n"));
    return texts.get(
        "file",
        exercise.id(),
        test.rule(),
        imports,
        String.join(texts.get("gap"), functions),
        folders);
  }

  /** A file's path starts at the student folder, wherever that was in the work handed in. */
  private String importOf(String function, String path) {
    String within = path.replaceFirst("^(.*/)?(?=student/)|^.*/", "");
    return within.matches(texts.get("importable"))
        ? texts.get("import", within.replaceFirst("\\.\\w+$", "").replace('/', '.'), function)
        : texts.get("import.none", function);
  }

  /**
   * Returns where a file outside the student folder may be, seen from the test. An upload may have
   * added a folder around the work.
   */
  private static Stream<String> folders(String path) {
    String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    return ("/" + path).contains("/student/") || !folder.matches("[\\p{L}\\p{N}_ ./()-]+")
        ? Stream.empty()
        : Stream.of(folder, folder.replaceFirst("^[^/]*/", ""));
  }

  /** Declares what an invocation needs, and returns the call that stands for it. */
  private String call(Invocation invocation) {
    String name;
    if (invocation.target() instanceof Value.Fields) {
      name = ScriptLiterals.given(invocation.method());
    } else {
      name = ScriptFunction.called(exercise, invocation).orElseThrow().name();
      called.add(name);
    }
    List<String> arguments = new ArrayList<>(before(invocation.target()));
    arguments.addAll(arguments(invocation));
    arguments.addAll(settings(invocation));
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /** Returns the arguments that stand for the object whose method is called. */
  private List<String> before(Value target) {
    List<String> names = new ArrayList<>();
    if (target instanceof Value.Fields record) {
      for (RecordComponent component : ScriptLiterals.typeOf(record).getRecordComponents()) {
        Value value = record.values().get(names.size());
        names.add(variable(component.getName(), component.getGenericType(), value));
      }
    }
    return target instanceof Invocation maker ? arguments(maker) : names;
  }

  private List<String> arguments(Invocation invocation) {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : invocation.signature().parameters()) {
      Value value = invocation.arguments().get(names.size());
      names.add(variable(parameter.getName(), parameter.getParameterizedType(), value));
    }
    return names;
  }

  private List<String> settings(Invocation invocation) {
    if (invocation.target() instanceof Value.Instance instance) {
      return instance.settings().stream().map(s -> literals.record((Value.Fields) s, "")).toList();
    }
    return invocation.target() instanceof Invocation maker ? settings(maker) : List.of();
  }

  private String variable(String javaName, Type type, Value value) {
    return literals.variable(
        ScriptFunction.parameterName(javaName), type, value, ScriptFunction.isMatrix(javaName));
  }

  /** Returns a call to another of the student's functions, as a relation makes it. */
  private String own(String methodName, List<String> given) {
    ScriptFunction function =
        ScriptFunction.of(exercise).stream()
            .filter(each -> each.last().getName().equals(methodName))
            .findFirst()
            .orElseThrow();
    called.add(function.name());
    List<String> arguments = new ArrayList<>();
    if (function.methods().size() > 1) {
      arguments.addAll(before(test.invocation().target()));
    }
    arguments.addAll(given);
    arguments.addAll(settings(test.invocation()));
    return accepted(function.name() + "(" + String.join(", ", arguments) + ")", function.last());
  }

  private String accepted(String call, Method of) {
    return literals.accepted(call, of.getReturnType(), ScriptFunction.returnsMatrix(of));
  }

  /** Returns the statements that make the call and name its answer {@code yours}. */
  private String answer(String call) {
    Class<?> type = method.getReturnType();
    if (!type.isRecord()) {
      return texts.get("code.assign", "yours", accepted(call, method));
    }
    if (type == Interval.class) {
      return texts.get("pair.answer", call, onlyFunction());
    }
    List<String> names = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = ScriptFunction.snakeCase(component.getName());
      names.add(name);
      fields.add(texts.get("field", name, literals.accepted(name, component.getType(), false)));
    }
    return texts.get("unpack", String.join(", ", names), call)
        + "\n"
        + texts.get("code.assign", "yours", texts.get("record", String.join(", ", fields)));
  }

  /**
   * Returns the statements of an assertion.
   *
   * @param yours the Java expression that it is about
   * @param expected a free name for a variable
   */
  private String code(Assertion assertion, String yours, String expected) {
    boolean matrix = ScriptFunction.returnsMatrix(method);
    if (assertion instanceof Assertion.Equal equal) {
      if (equal.expected() instanceof Value.Word word) {
        return java("word", yours, word.name());
      }
      literals.variable(expected, Object.class, equal.expected(), matrix);
      return java("equal", yours, expected, Words.number(equal.tolerance()));
    }
    if (assertion instanceof Assertion.Entry entry) {
      literals.variable(expected, double.class, new Value.Scalar(entry.expected()), false);
      String tolerance = Words.number(entry.tolerance());
      return java(matrix ? "entry" : "entry.vector", entry.row(), entry.column(), tolerance);
    }
    if (assertion instanceof Assertion.FirstPoints first) {
      Type points = Trace.class.getRecordComponents()[0].getGenericType();
      literals.variable(expected, points, Value.of(first.expected()), false);
      return java("points", Words.number(first.tolerance()));
    }
    if (assertion instanceof Assertion.Point point) {
      literals.variable(expected, SimpleMatrix.class, Value.of(point.expected()), false);
      return java("point", point.k(), Words.number(point.tolerance()));
    }
    if (assertion instanceof Assertion.End end) {
      return java("end", end.points()) + "\n" + java("word", "yours.status()", end.status());
    }
    if (assertion instanceof Assertion.Length length) {
      return java("length", yours, length.items());
    }
    if (assertion instanceof Assertion.OfItem item) {
      return code(item.assertion(), yours + ".get(" + item.index() + ")", expected + item.index());
    }
    if (assertion instanceof Assertion.OfField field) {
      String name = expected + "_" + ScriptFunction.snakeCase(field.name());
      return code(field.assertion(), yours + "." + field.name() + "()", name);
    }
    if (assertion instanceof Assertion.Holds holds) {
      if (holds.expected() != null) {
        literals.variable(expected, method.getGenericReturnType(), holds.expected(), matrix);
      }
      for (Value argument : test.invocation().arguments()) {
        // As in Java, the function whose gradient the equations are is f.
        if (argument instanceof Value.Equations equations && equations.gradient()) {
          variable("f", Objective.class, Value.of(equations.formulas().get(0)));
        }
      }
      return translated(holds.relation().assertions("Yours"));
    }
    if (assertion instanceof Assertion.Unchanged unchanged) {
      beforeCall.add(texts.get("before", unchanged.argument()));
      return texts.get("unchanged", unchanged.argument());
    }
    if (assertion instanceof Assertion.SameAfter same) {
      // A script makes no object, so what comes between is a call with the other object's values.
      Invocation first = test.invocation();
      Invocation between =
          ScriptFunction.called(exercise, same.other()).isPresent()
              ? same.other()
              : new Invocation(same.other(), first.type(), first.method(), first.arguments());
      return texts.get("statement", call(between))
          + "\n"
          + texts.get("assertEquals.3", "yours", accepted(call(first), method), 0);
    }
    return texts.get("returns");
  }

  private String java(String key, Object... values) {
    return translated(texts.get("java." + key, values));
  }

  private String translated(String java) {
    return new Translation(texts, java, literals.types, this::own).statements();
  }
}
