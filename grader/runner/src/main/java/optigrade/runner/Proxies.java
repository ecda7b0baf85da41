package optigrade.runner;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Implements an interface through a handler. Generating a {@link Proxy} class costs a new JVM more
 * than most exercises do, so a child's jar has such classes ready for the API's interfaces.
 */
public final class Proxies {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Ready(Constructor<?> constructor, Method[] methods) {}

  private static final ClassValue<Optional<Ready>> READY =
      new ClassValue<>() {
        @Override
        protected Optional<Ready> computeValue(Class<?> type) {
          try {
            Constructor<?> constructor =
                Class.forName(className(type)).getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return Optional.of(new Ready(constructor, methods(type).toArray(new Method[0])));
          } catch (ClassNotFoundException e) {
            return Optional.empty();
          }
        }
      };

  private Proxies() {}

  /**
   * Returns the name of the ready class. Its constructor takes a handler and the {@link #methods}.
   */
  public static String className(Class<?> type) {
    return Proxies.class.getName() + "$For" + type.getSimpleName();
  }

  /** Returns an interface's methods in the order of their names, which differ. */
  public static List<Method> methods(Class<?> type) {
    Map<String, Method> byName = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())) {
        method.setAccessible(true);
        byName.put(method.getName(), method);
      }
    }
    return new ArrayList<>(byName.values());
  }

  static Object of(Class<?> type, InvocationHandler handler) throws ReflectiveOperationException {
    Optional<Ready> ready = READY.get(type);
    return ready.isPresent()
        ? ready.get().constructor().newInstance(handler, ready.get().methods())
        : Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }
}
