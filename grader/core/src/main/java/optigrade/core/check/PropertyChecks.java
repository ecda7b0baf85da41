package optigrade.core.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import net.jqwik.engine.JqwikTestEngine;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.topics.Topics;
import optigrade.runner.protocol.Reply;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/**
 * One exercise's jqwik properties. Every student gets the same inputs, so jqwik generates them
 * once, and each property's go to the child together. jqwik runs again only to shrink one that
 * fails.
 */
final class PropertyChecks {
  /** Shrinking is capped by count, so that it ends alike on every machine. */
  private static final int MOST_SHRINKS = 60;

  /** Takes the tries of the properties that jqwik is running. */
  interface Taker {
    void take(Method property, Try next);
  }

  /** What the properties need while jqwik runs them. */
  record Context(Exercise exercise, Rubric rubric, long seed, Taker taker) {}

  static final CheckLauncher<Context> JQWIK = new CheckLauncher<>(new JqwikTestEngine());

  private final Exercise exercise;
  private final Rubric rubric;
  private final long seed;
  private @Nullable Map<Method, List<Try>> tries;

  PropertyChecks(Exercise exercise, Rubric rubric, long seed) {
    this.exercise = exercise;
    this.rubric = rubric;
    this.seed = seed;
  }

  /** Tries each property whose rule can still earn its points. */
  void check(ExerciseRun run) {
    if (rubric.rules().stream().noneMatch(r -> !r.properties().isEmpty() && run.isOpen(r))) {
      return;
    }
    tries()
        .forEach(
            (property, all) -> {
              Rule rule = ruleOf(property);
              if (run.isOpen(rule)) {
                check(run, rule.id(), property, all);
              }
            });
  }

  /** Returns each property's inputs, which the first thread to ask generates. */
  synchronized Map<Method, List<Try>> tries() {
    if (tries == null) {
      Map<Method, List<Try>> found = new LinkedHashMap<>();
      launch(
          rubric.rules().stream().flatMap(r -> r.properties().stream()).map(this::named).toList(),
          (property, next) -> found.computeIfAbsent(property, p -> new ArrayList<>()).add(next));
      tries = found;
    }
    return tries;
  }

  private void check(ExerciseRun run, String rule, Method property, List<Try> all) {
    List<Reply> replies = run.perform(all.stream().flatMap(t -> t.calls().stream()).toList());
    int from = 0;
    for (int i = 0; i < all.size(); i++) {
      int to = Math.min(replies.size(), from + all.get(i).calls().size());
      Optional<Violation> violation = run.judge(rule, all.get(i), replies.subList(from, to));
      if (violation.isPresent()) {
        run.violate(rule, violation.get());
        launch(List.of(property), new Shrinking(run, rule, i, violation.get()))
            .forEach(smallest -> run.violate(rule, smallest));
        return;
      }
      from = to;
    }
  }

  /** Returns the smallest violation of each property that fails. */
  private List<Violation> launch(List<Method> properties, Taker taker) {
    return JQWIK
        .launch(
            new Context(exercise, rubric, seed, taker),
            properties.stream()
                .map(method -> DiscoverySelectors.selectMethod(method.getDeclaringClass(), method))
                .toList(),
            properties.size())
        .stream()
        .flatMap(test -> Stream.ofNullable(test.violation()))
        .toList();
  }

  private Rule ruleOf(Method property) {
    return rubric.rules().stream()
        .filter(rule -> rule.properties().contains(property.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** Returns all properties of an exercise's topic. */
  static Stream<Method> of(Exercise exercise) {
    return Topics.of(exercise.role()).checks().properties().stream()
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Property.class));
  }

  private Method named(String name) {
    return of(exercise)
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(exercise.id() + " has no property " + name));
  }

  /** Repeats the known verdicts up to the first failure, and then asks about smaller inputs. */
  private static final class Shrinking implements Taker {
    private final ExerciseRun run;
    private final String rule;
    private final Violation first;

    /** Negative before the try that failed, and from then on the count of smaller ones. */
    private int shrinks;

    Shrinking(ExerciseRun run, String rule, int passed, Violation first) {
      this.run = run;
      this.rule = rule;
      this.first = first;
      this.shrinks = -passed - 1;
    }

    @Override
    public void take(Method property, Try next) {
      if (++shrinks == 0) {
        throw new CheckLauncher.Failed(first);
      }
      if (shrinks > 0 && shrinks <= MOST_SHRINKS && run.fatal().isEmpty()) {
        Optional<Violation> violation = run.judge(rule, next, run.perform(next.calls()));
        if (violation.isPresent()) {
          throw new CheckLauncher.Failed(violation.get());
        }
      }
    }
  }
}
