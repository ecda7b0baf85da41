package optigrade.core.language.script;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import optigrade.runner.protocol.Components;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** Turns the objects of one call into data for a runner, and finds them again by reference. */
final class ScriptArguments {
  static final Map<String, Integer> ORDERS = Map.of("gradient", 1, "jacobian", 1, "hessian", 2);

  /** A larger Hessian is worked out by the grader. Its code would be long, and may never be run. */
  private static final int LARGEST_HESSIAN = 30;

  /** One method of an object. */
  record Bound(Object target, Method method) {}

  private final Definitions definitions;
  private final IdentityHashMap<Object, Value> functions = new IdentityHashMap<>();
  private final Map<Integer, Object> references = new HashMap<>();
  private int lastReference;
  private int variables;

  ScriptArguments(Definitions definitions) {
    this.definitions = definitions;
  }

  /** Drops the last call's objects. Their references are never used again. */
  void nextCall() {
    functions.clear();
    references.clear();
    definitions.nextCall();
  }

  /** Learns that an object stands for a formula, which the runner then gets as code. */
  void given(Object object, Value function) {
    functions.put(object, function);
  }

  @Nullable Object referred(int reference) {
    return references.get(reference);
  }

  /** Returns the arguments of a method. */
  List<Datum> of(Method method, List<Object> arguments) {
    List<Datum> data = new ArrayList<>();
    Parameter[] parameters = method.getParameters();
    for (int i = 0; i < arguments.size(); i++) {
      data.add(
          of(
              arguments.get(i),
              parameters[i].getParameterizedType(),
              ScriptFunction.isMatrix(parameters[i].getName())));
    }
    return data;
  }

  /**
   * Returns an object of a declared type.
   *
   * @param matrix whether one column is a matrix and not a vector
   */
  Datum of(Object object, Type type, boolean matrix) {
    if (object instanceof SimpleMatrix numbers) {
      variables = numbers.getNumRows();
      return matrix || numbers.getNumCols() != 1
          ? new Datum.Grid(Matrix.of(numbers))
          : new Datum.Vector(Matrix.of(numbers));
    }
    if (object instanceof Integer whole) {
      return new Datum.Whole(whole);
    }
    if (object instanceof Number number) {
      return new Datum.Real(number.doubleValue());
    }
    if (object instanceof Enum<?> constant) {
      return new Datum.Text(constant.name());
    }
    if (object instanceof List<?> list) {
      Type item = ((ParameterizedType) type).getActualTypeArguments()[0];
      return item == SimpleMatrix.class
          ? vectors(list)
          : new Datum.Items(list.stream().map(each -> of(each, item, false)).toList());
    }
    Class<?> declared = raw(type);
    return declared.isRecord() ? record((Record) object) : functions(object, declared);
  }

  static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** An empty list is of vectors as long as the last one before it. */
  private Datum vectors(List<?> list) {
    double[] entries =
        list.stream()
            .flatMapToDouble(vector -> Arrays.stream(Matrix.of((SimpleMatrix) vector).entries()))
            .toArray();
    int length = list.isEmpty() ? variables : entries.length / list.size();
    return new Datum.Vectors(new Matrix(list.size(), length, entries));
  }

  private Datum record(Record record) {
    List<RecordComponent> components = ScriptFunction.componentsOf(record.getClass());
    Object[] values = Components.values(record);
    List<String> names = new ArrayList<>();
    List<Datum> data = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      names.add(ScriptFunction.snakeCase(components.get(i).getName()));
      data.add(of(values[i], components.get(i).getGenericType(), false));
    }
    return new Datum.Struct(refer(record), names, data);
  }

  private Datum functions(Object object, Class<?> type) {
    List<Method> methods = ScriptFunction.methodsOf(type);
    List<Datum> data = methods.stream().map(method -> function(object, method)).toList();
    return methods.size() == 1
        ? data.get(0)
        : new Datum.Struct(
            refer(object),
            methods.stream().map(method -> ScriptFunction.snakeCase(method.getName())).toList(),
            data);
  }

  private Datum function(Object object, Method method) {
    if (method.getParameterCount() == 0) {
      try {
        return of(method.invoke(object), method.getGenericReturnType(), false);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return asCode(functions.get(object), ORDERS.getOrDefault(method.getName(), 0))
        .or(() -> OwnObject.asFunction(object, method))
        .orElseGet(
            () ->
                new Datum.Callback(
                    refer(new Bound(object, method)), ScriptFunction.parameterNames(method)));
  }

  private Optional<Datum> asCode(@Nullable Value given, int order) {
    if (given instanceof Value.Function f) {
      FormulaCode.Wanted wanted = new FormulaCode.Wanted(List.of(f.formula()), false, order);
      return asCode(wanted, f.logged() && order == 0, order == 1);
    }
    if (given instanceof Value.Equations e) {
      FormulaCode.Wanted wanted =
          new FormulaCode.Wanted(e.formulas(), !e.gradient(), e.gradient() ? order + 1 : order);
      return asCode(wanted, false, order == 0);
    }
    return Optional.empty();
  }

  private Optional<Datum> asCode(
      FormulaCode.Wanted wanted, boolean logged, boolean zeroOnceSolved) {
    return wanted.order() == 2 && wanted.variables() > LARGEST_HESSIAN
        ? Optional.empty()
        : Optional.of(definitions.given(wanted, logged, zeroOnceSolved));
  }

  private int refer(Object object) {
    references.put(++lastReference, object);
    return lastReference;
  }
}
