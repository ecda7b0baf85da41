package optigrade.core.course;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** The interface that an exercise implements. Each role is a constant of its topic. */
public final class Role {
  private final String id;
  private final Class<?> type;
  private final List<Class<?>> settings;
  private final List<ProblemKind> problems;

  /**
   * @param id its name in course files, such as {@code line-search}
   * @param settings the types that an exercise's constructor takes
   * @param problems the kinds of problem that its exercises use
   */
  public Role(String id, Class<?> type, List<Class<?>> settings, List<ProblemKind> problems) {
    this.id = id;
    this.type = type;
    this.settings = settings;
    this.problems = problems;
  }

  @JsonCreator
  static Role stored(String name) {
    return Topics.find(Topic::roles, Role::name, name);
  }

  public String id() {
    return id;
  }

  /** Returns its name in recordings. */
  @JsonValue
  public String name() {
    return Spelling.constant(id);
  }

  public Class<?> type() {
    return type;
  }

  /** Returns the methods to implement, in the order of the interface. Reflection has no order. */
  public List<Method> methods() {
    ClassNode node = new ClassNode();
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> order = node.methods.stream().map(method -> method.name).toList();
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .sorted(Comparator.comparing(method -> order.indexOf(method.getName())))
        .toList();
  }

  /** Returns the methods that take nothing and return a constant. */
  public List<Method> constants() {
    return methods().stream()
        .filter(method -> method.getParameterCount() == 0 && method.getReturnType().isEnum())
        .toList();
  }

  /** Returns the names of the constants that such a method may return. */
  static List<String> choices(Method constant) {
    return Arrays.stream(constant.getReturnType().getEnumConstants())
        .map(choice -> ((Enum<?>) choice).name())
        .toList();
  }

  public List<Class<?>> settings() {
    return settings;
  }

  public List<ProblemKind> problems() {
    return problems;
  }

  @Override
  public String toString() {
    return id;
  }
}
