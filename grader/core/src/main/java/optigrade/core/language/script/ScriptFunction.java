package optigrade.core.language.script;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import optigrade.core.course.Exercise;
import optigrade.runner.protocol.Invocation;

/**
 * A plain function that stands for a method of an exercise's role.
 *
 * @param methods the role's method, then that of the object which it returns, if it returns one
 * @param parameters the names of those methods' parameters in turn, then of the settings
 */
public record ScriptFunction(
    Exercise exercise, String name, List<Method> methods, List<String> parameters) {
  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "gradient", "g",
          "previousGradient", "g_old",
          "previousDirection", "d_old",
          "matrix", "m",
          "lambda", "lam",
          "system", "equations");

  /** Java has one type for vectors and matrices, so with one variable only the name tells. */
  private static final Set<String> MATRICES = Set.of("matrix", "hessian", "jacobian", "a");

  /** Returns the functions that a student writes. A method that takes nothing has none. */
  public static List<ScriptFunction> of(Exercise exercise) {
    List<Method> own =
        methodsOf(exercise.role().type()).stream().filter(m -> m.getParameterCount() > 0).toList();
    List<List<Method>> chains = new ArrayList<>();
    for (Method method : own) {
      if (isFunctions(method.getReturnType())) {
        methodsOf(method.getReturnType()).forEach(next -> chains.add(List.of(method, next)));
      } else {
        chains.add(List.of(method));
      }
    }
    return chains.stream().map(chain -> of(exercise, chain, chains.size() > 1)).toList();
  }

  private static ScriptFunction of(Exercise exercise, List<Method> chain, boolean several) {
    String stem = exercise.id().replace('-', '_');
    Stream<String> own = chain.stream().flatMap(method -> parameterNames(method).stream());
    Stream<String> settings =
        exercise.role().settings().stream().map(type -> snakeCase(type.getSimpleName()));
    return new ScriptFunction(
        exercise,
        several ? stem + "_" + snakeCase(chain.get(chain.size() - 1).getName()) : stem,
        chain,
        Stream.concat(own, settings).toList());
  }

  /** Returns the function that an invocation of the exercise's class runs, if it runs one. */
  public static Optional<ScriptFunction> called(Exercise exercise, Invocation invocation) {
    return of(exercise).stream()
        .filter(function -> function.last().equals(invocation.signature().method()))
        .findFirst();
  }

  /** Returns the method whose result this function returns. */
  public Method last() {
    return methods.get(methods.size() - 1);
  }

  /** Returns how many outputs it has in a language that may have several. */
  public int outputs() {
    return ScriptAnswers.outputs(last().getReturnType());
  }

  /** Returns how a call to it is written, such as {@code bfgs(m, s, y)}. */
  public String signature() {
    return name + "(" + String.join(", ", parameters) + ")";
  }

  public static List<String> parameterNames(Method method) {
    return Arrays.stream(method.getParameters()).map(p -> parameterName(p.getName())).toList();
  }

  /** Returns what a parameter of a Java method is called in a script. */
  public static String parameterName(String javaName) {
    return SHORT_NAMES.getOrDefault(javaName, snakeCase(javaName));
  }

  public static String snakeCase(String name) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      snake.append(i > 0 && Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
    }
    return snake.toString();
  }

  /** Returns whether a parameter of this name is a matrix even when it has one column. */
  public static boolean isMatrix(String javaName) {
    return MATRICES.contains(javaName);
  }

  /** Returns whether a method's result is a matrix even when it has one column. */
  public static boolean returnsMatrix(Method method) {
    return isMatrix(method.getName())
        || Arrays.stream(method.getParameters()).anyMatch(p -> p.getName().equals("matrix"));
  }

  /** Returns whether a type is a function, or an object with several. */
  public static boolean isFunctions(Class<?> type) {
    return type.isInterface() && type != List.class;
  }

  /** Returns an interface's abstract methods, by name. */
  public static List<Method> methodsOf(Class<?> type) {
    return METHODS.get(type);
  }

  /** Returns a record's components, which the JVM would otherwise make anew each time. */
  static List<RecordComponent> componentsOf(Class<?> record) {
    return COMPONENTS.get(record);
  }

  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return List.of(type.getRecordComponents());
        }
      };

  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .sorted(Comparator.comparing(Method::getName))
              .toList();
        }
      };
}
