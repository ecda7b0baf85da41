package optigrade.reference;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Exercise;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;
import optigrade.reference.record.Plan;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.GivenClass;

/** Finds the reference class of an exercise among the topics' folders. */
public final class References {
  private static final Map<String, Class<?>> FOUND = new ConcurrentHashMap<>();

  private References() {}

  /**
   * Returns a maker of the reference classes under these exercises' conventions. Any other class
   * follows the usual ones.
   */
  public static Invoker.Maker following(List<Exercise> exercises) {
    Map<String, List<Object>> parameters = new ConcurrentHashMap<>();
    return (className, settings) ->
        GivenClass.construct(
            named(className),
            settings,
            parameters.computeIfAbsent(
                className, name -> Plan.of(exercise(name, exercises)).parameters()));
  }

  /** Returns the built-in exercise that has a class, as these choose it or else as it is listed. */
  public static Exercise exercise(String className, List<Exercise> chosen) {
    return Stream.concat(chosen.stream(), Catalogue.exercises().stream())
        .filter(exercise -> exercise.className().equals(className) && !exercise.hasOwnSolution())
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No exercise has the class " + className));
  }

  /** Returns the reference class with this simple name. */
  public static Class<?> named(String className) {
    return FOUND.computeIfAbsent(className, References::find);
  }

  private static Class<?> find(String className) {
    for (Topic topic : Topics.ALL) {
      String name = References.class.getPackageName() + ".topics." + topic.name() + "." + className;
      Class<?> type = Class.forName(References.class.getModule(), name);
      if (type != null) {
        return type;
      }
    }
    throw new IllegalStateException("No topic has the reference class " + className);
  }
}
