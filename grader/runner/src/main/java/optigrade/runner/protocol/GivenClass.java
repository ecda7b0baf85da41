package optigrade.runner.protocol;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A built-in class that runs beside loaded code, as a loop does around an instructor's direction.
 * No student's code ever gets one.
 *
 * @param className the simple name by which calls ask for it
 * @param parameters what its one constructor takes after the role's settings: numbers, flags and
 *     constants as text, and for a record its components
 */
public record GivenClass(String className, String binaryName, List<String> parameters) {
  public static GivenClass of(Class<?> type, List<Object> parameters) {
    List<String> texts = new ArrayList<>();
    parameters.forEach(parameter -> write(parameter, texts));
    return new GivenClass(type.getSimpleName(), type.getName(), List.copyOf(texts));
  }

  private static void write(Object value, List<String> texts) {
    if (value instanceof Record record) {
      for (Object component : Components.values(record)) {
        write(component, texts);
      }
    } else {
      texts.add(value instanceof Enum<?> constant ? constant.name() : value.toString());
    }
  }

  public Object make(ClassLoader loader, List<Object> settings)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(binaryName, true, loader);
    return construct(type, settings, read(type, settings.size(), parameters.iterator()));
  }

  /** A built-in class has one constructor. It takes its role's settings, then its conventions. */
  public static Object construct(Class<?> type, List<Object> settings, List<Object> parameters)
      throws ReflectiveOperationException {
    List<Object> all = new ArrayList<>(settings);
    all.addAll(parameters);
    return type.getConstructors()[0].newInstance(all.toArray());
  }

  /** Returns what a constructor takes from this place on. */
  private static List<Object> read(Class<?> type, int from, Iterator<String> texts)
      throws ReflectiveOperationException {
    Class<?>[] types = type.getConstructors()[0].getParameterTypes();
    List<Object> values = new ArrayList<>();
    for (int i = from; i < types.length; i++) {
      Class<?> next = types[i];
      values.add(
          next.isRecord()
              ? construct(next, List.of(), read(next, 0, texts))
              : parse(texts.next(), next));
    }
    return values;
  }

  private static Object parse(String text, Class<?> type) throws ReflectiveOperationException {
    if (type == double.class) {
      return Double.valueOf(text);
    }
    if (type == int.class) {
      return Integer.valueOf(text);
    }
    if (type == boolean.class) {
      return Boolean.valueOf(text);
    }
    return type.getField(text).get(null);
  }
}
