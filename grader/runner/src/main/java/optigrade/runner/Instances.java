package optigrade.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import optigrade.runner.protocol.Value;
import org.jspecify.annotations.Nullable;

/** One instance of a class serves all calls with the same settings, so that kept state shows. */
final class Instances {
  private final Invoker.Maker maker;
  private final Map<List<Object>, Object> made = new HashMap<>();

  Instances(Invoker.Maker maker) {
    this.maker = maker;
  }

  Invoker.Maker maker() {
    return maker;
  }

  /** Returns the instance for these settings, if one has been made. */
  @Nullable Object find(String className, List<Value> values) {
    return made.get(key(className, values));
  }

  /** Makes the instance for these settings, which are given as values and as objects. */
  Object make(String className, List<Value> values, List<Object> settings)
      throws ReflectiveOperationException {
    Object instance = maker.make(className, settings);
    made.put(key(className, values), instance);
    return instance;
  }

  private static List<Object> key(String className, List<Value> values) {
    List<Object> key = new ArrayList<>();
    key.add(className);
    addTo(key, values);
    return key;
  }

  /** Takes numbers out of their records, since a record's own hash code is slow in a new JVM. */
  private static void addTo(List<Object> key, List<Value> values) {
    for (Value value : values) {
      if (value instanceof Value.Fields fields) {
        addTo(key, fields.values());
      } else {
        key.add(value instanceof Value.Scalar scalar ? (Object) scalar.value() : value);
      }
    }
  }
}
