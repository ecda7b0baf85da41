package optigrade.runner;

import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Makes the objects that one call is given from their values, and sees which of them it changed.
 */
final class Arguments {
  private static final Map<String, Constructor<?>> RECORDS = new ConcurrentHashMap<>();

  private record GivenMatrix(String name, Matrix before, SimpleMatrix given) {}

  private record GivenList(String name, List<Object> before, List<Object> given) {}

  private final Instances instances;
  private final String tested;
  private final Meter meter;
  private final List<GivenMatrix> matrices = new ArrayList<>();
  private final List<GivenList> lists = new ArrayList<>();

  Arguments(Instances instances, String tested, Meter meter) {
    this.instances = instances;
    this.tested = tested;
    this.meter = meter;
  }

  /** Returns the object that an invocation is made on. */
  Object target(Invocation invocation) throws ReflectiveOperationException {
    return object("", invocation.target(), invocation.type());
  }

  /** Invokes the method. Only if the arguments are watched are they shaken, and checked later. */
  @Nullable Object invoke(Object target, Invocation invocation, boolean watched)
      throws ReflectiveOperationException {
    Invocation.Signature signature = invocation.signature();
    Object[] arguments = new Object[invocation.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      Parameter parameter = signature.parameters().get(i);
      arguments[i] =
          object(
              watched ? parameter.getName() : "",
              invocation.arguments().get(i),
              parameter.getType());
    }
    return signature.method().invoke(target, arguments);
  }

  /** Makes a value as this type. It is watched under the name, unless that is empty. */
  private Object object(String name, Value value, Class<?> type)
      throws ReflectiveOperationException {
    if (value instanceof Value.Numbers numbers) {
      return matrix(name, numbers.matrix().simple());
    }
    if (value instanceof Value.Scalar scalar) {
      return type == int.class ? (Object) (int) scalar.value() : (Object) scalar.value();
    }
    if (value instanceof Value.Function function) {
      return given(meter.function(function), function);
    }
    if (value instanceof Value.Fields fields) {
      return record(name, fields);
    }
    if (value instanceof Value.Instance instance) {
      return instance(instance, type);
    }
    if (value instanceof Value.Items items) {
      List<Object> list = objects(name, items.items());
      lists.add(new GivenList(name, List.copyOf(list), list));
      return list;
    }
    if (value instanceof Value.Word word) {
      return constant(type, word.name());
    }
    if (value instanceof Value.Equations equations) {
      return given(meter.equations(equations.system()), equations);
    }
    if (value instanceof Value.Part part) {
      return meter.part(part, type, object("", part.object(), type));
    }
    Invocation invocation = (Invocation) value;
    Object result = invoke(target(invocation), invocation, true);
    if (result == null) {
      throw new Faults.Ended(Fault.Cause.NULL, invocation.method() + "(…)");
    }
    return result;
  }

  private static Object constant(Class<?> type, String name) {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(type.getName() + " has no constant " + name);
  }

  private Object given(Object object, Value function) {
    // An interpreter that knew the formula would work out its values itself, unshaken.
    if (!meter.shakes()) {
      instances.maker().given(object, function);
    }
    return object;
  }

  private List<Object> objects(String name, List<Value> values)
      throws ReflectiveOperationException {
    List<Object> objects = new ArrayList<>();
    for (Value value : values) {
      objects.add(object(name, value, Object.class));
    }
    return objects;
  }

  private SimpleMatrix matrix(String name, SimpleMatrix matrix) {
    if (!name.isEmpty()) {
      matrices.add(new GivenMatrix(name, Matrix.of(meter.shake(matrix)), matrix));
    }
    return matrix;
  }

  private Object record(String name, Value.Fields fields) throws ReflectiveOperationException {
    Constructor<?> constructor = RECORDS.get(fields.className());
    if (constructor == null) {
      constructor = Class.forName(fields.className()).getConstructors()[0];
      constructor.setAccessible(true);
      RECORDS.put(fields.className(), constructor);
    }
    Class<?>[] types = constructor.getParameterTypes();
    Object[] components = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      components[i] = object(name, fields.values().get(i), types[i]);
    }
    return constructor.newInstance(components);
  }

  private Object instance(Value.Instance value, Class<?> role) throws ReflectiveOperationException {
    String name = value.className().isEmpty() ? tested : value.className();
    Object instance = instances.find(name, value.settings());
    if (instance == null) {
      instance = instances.make(name, value.settings(), objects("", value.settings()));
    }
    if (!role.isInstance(instance)) {
      throw new InstantiationException(name + " does not implement " + role.getSimpleName());
    }
    return instance;
  }

  /** Returns the names of the arguments that have changed. */
  List<String> modified() {
    List<String> modified = new ArrayList<>();
    for (GivenMatrix matrix : matrices) {
      if (!modified.contains(matrix.name()) && changed(matrix)) {
        modified.add(matrix.name());
      }
    }
    for (GivenList list : lists) {
      if (!list.name().isEmpty()
          && !modified.contains(list.name())
          && !list.before().equals(list.given())) {
        modified.add(list.name());
      }
    }
    return modified;
  }

  private static boolean changed(GivenMatrix matrix) {
    if (!Answers.fits(matrix.given())) {
      return true;
    }
    Matrix after = Matrix.of(matrix.given());
    boolean changed = !after.sameShape(matrix.before());
    for (int i = 0; !changed && i < after.size(); i++) {
      // A zero that changed its sign is no change, and nor is a NaN that stayed one.
      double before = matrix.before().get(i);
      changed = after.get(i) != before && Double.compare(after.get(i), before) != 0;
    }
    return changed;
  }
}
