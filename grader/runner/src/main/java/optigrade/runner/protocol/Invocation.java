package optigrade.runner.protocol;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A method's name with a list of values. As a value itself, it stands for what the method returns.
 *
 * @param type the interface or class that has the method, and no other of that name
 */
public record Invocation(Value target, Class<?> type, String method, List<Value> arguments)
    implements Value {
  private static final ClassValue<Map<String, Signature>> SIGNATURES =
      new ClassValue<>() {
        @Override
        protected Map<String, Signature> computeValue(Class<?> type) {
          Map<String, Signature> signatures = new HashMap<>();
          for (Method method : type.getMethods()) {
            // This spares each call its check of access.
            method.trySetAccessible();
            signatures.put(
                method.getName(), new Signature(method, List.of(method.getParameters())));
          }
          return signatures;
        }
      };

  /** A method, with the names and types of its parameters as its interface declares them. */
  public record Signature(Method method, List<Parameter> parameters) {}

  /** Returns an invocation of the class that is being tested. */
  public static Invocation of(Class<?> role, String method, Object... arguments) {
    return on(Value.Instance.tested(), role, method, arguments);
  }

  /** Returns an invocation of any object. It and the arguments go through {@link Value#of}. */
  public static Invocation on(Object target, Class<?> type, String method, Object... arguments) {
    return new Invocation(Value.of(target), type, method, Value.listOf(arguments));
  }

  /** Returns the same invocation with other arguments. */
  public Invocation with(List<Value> others) {
    return new Invocation(target, type, method, others);
  }

  public Signature signature() {
    Signature signature = SIGNATURES.get(type).get(method);
    if (signature == null || signature.parameters().size() != arguments.size()) {
      throw new IllegalArgumentException(type.getName() + " has no such method as " + method);
    }
    return signature;
  }
}
