package optigrade.core.language.script;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import optigrade.runner.protocol.Forwarding;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A student's functions as an object of their role, or as an object that one of its methods
 * returned. The latter is only the arguments that were given so far.
 */
final class OwnObject implements InvocationHandler {
  private final ScriptSubject subject;
  private final List<ScriptFunction> functions;
  private final List<Object> settings;
  private final List<Object> earlier;

  /** The position, among each function's methods, of those that this object has. */
  private final int level;

  private OwnObject(
      ScriptSubject subject,
      List<ScriptFunction> functions,
      List<Object> settings,
      List<Object> earlier,
      int level) {
    this.subject = subject;
    this.functions = functions;
    this.settings = settings;
    this.earlier = earlier;
    this.level = level;
  }

  static Object of(ScriptSubject subject, List<ScriptFunction> functions, List<Object> settings) {
    return proxy(
        functions.get(0).exercise().role().type(),
        new OwnObject(subject, functions, settings, List.of(), 0));
  }

  static Object proxy(Class<?> type, InvocationHandler handler) {
    return Proxy.newProxyInstance(OwnObject.class.getClassLoader(), new Class<?>[] {type}, handler);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    if (arguments == null) {
      return subject.constant(functions.get(0).exercise(), method);
    }
    List<ScriptFunction> next = having(method.getName());
    if (next.get(0).methods().size() > level + 1) {
      return proxy(
          method.getReturnType(),
          new OwnObject(subject, next, settings, List.of(arguments), level + 1));
    }
    List<Datum> data = new ArrayList<>(before(next.get(0)));
    data.addAll(subject.arguments().of(method, List.of(arguments)));
    data.addAll(after());
    return subject.call(next.get(0), data);
  }

  /** Returns an object's method as a function that needs no message, if it is the student's. */
  static Optional<Datum> asFunction(Object object, Method method) {
    if (object instanceof Forwarding forwarding) {
      Forwarding.Route route = forwarding.route(method.getName());
      return behind(route.target())
          .map(own -> new OwnObject(own.subject, own.functions, own.settings, route.before(), 0))
          .flatMap(own -> own.asFunction(method, route.method(), route.cut()));
    }
    return behind(object).flatMap(own -> own.asFunction(method, method.getName(), 0));
  }

  private static Optional<OwnObject> behind(Object object) {
    return Proxy.isProxyClass(object.getClass())
            && Proxy.getInvocationHandler(object) instanceof OwnObject own
        ? Optional.of(own)
        : Optional.empty();
  }

  private Optional<Datum> asFunction(Method offered, String method, int cut) {
    ScriptFunction function = having(method).get(0);
    Class<?> type = offered.getReturnType();
    if ((type != double.class && type != SimpleMatrix.class) || !subject.canCall(function)) {
      return Optional.empty();
    }
    int dimensions = type == double.class ? 0 : ScriptFunction.returnsMatrix(offered) ? 2 : 1;
    return Optional.of(
        new Datum.Own(
            dimensions,
            cut,
            ScriptFunction.parameterNames(offered),
            function.name(),
            before(function),
            after()));
  }

  private List<ScriptFunction> having(String method) {
    return functions.stream().filter(f -> f.methods().get(level).getName().equals(method)).toList();
  }

  private List<Datum> before(ScriptFunction function) {
    return subject.arguments().of(function.methods().get(0), earlier);
  }

  private List<Datum> after() {
    return settings.stream().map(s -> subject.arguments().of(s, s.getClass(), false)).toList();
  }
}
