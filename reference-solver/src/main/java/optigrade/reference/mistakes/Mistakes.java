package optigrade.reference.mistakes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Clues;
import optigrade.reference.References;
import optigrade.reference.mistakes.Combination.Choice;
import optigrade.reference.record.Plan;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.GivenClass;

/**
 * The known mistakes of one exercise, under its conventions.
 *
 * @param forms the name of each switch of the woven class: {@code id} or {@code id/name}
 * @param right the forms that answer differently from the reference and are right too
 * @param messages what a student reads, by diagnosis id
 * @param ungraded the guards that the course does not ask for
 * @param parameters what the constructor takes for a course's conventions
 */
public record Mistakes(
    String className,
    List<String> forms,
    List<String> right,
    List<Combination> combinations,
    Map<String, Clues.Message> messages,
    List<String> ungraded,
    List<Object> parameters) {
  /** Holds the woven classes, each under its reference's name. */
  public static final String PACKAGE = "optigrade.reference.woven";

  /** The woven class's field, with a boolean for each of the {@link #forms}. */
  public static final String SWITCHES = "switches$";

  /** Returns the mistakes of a reference class, with the usual conventions. */
  public static Mistakes of(String className) {
    return of(References.exercise(className, List.of()));
  }

  /** Returns an exercise's mistakes, as they are made and worded under its conventions. */
  public static Mistakes of(Exercise exercise) {
    return WovenMistakes.read(exercise.className()).under(exercise, Plan.of(exercise).parameters());
  }

  /** Returns each mistake and their likely combinations, the simplest first. */
  public List<MistakenSolver> variants() {
    return all().filter(variant -> !variant.names().isEmpty()).toList();
  }

  /** Returns the variants that have one mistake. */
  public List<MistakenSolver> singles() {
    return all().filter(MistakenSolver::isSingle).toList();
  }

  /**
   * Returns the variants whose mistakes are all in one guard. Two of those may show on an input on
   * which each alone is harmless, since the other half of the guard makes up for it.
   */
  public List<MistakenSolver> inOneGuard() {
    return all()
        .filter(variant -> !variant.core() && variant.guards().size() == 1)
        .filter(variant -> variant.ungraded().isEmpty())
        .toList();
  }

  /** Returns the solvers that differ from the reference in ungraded guards only. All are right. */
  public List<MistakenSolver> unguarded() {
    return ungraded.isEmpty()
        ? List.of()
        : all().filter(variant -> variant.names().isEmpty()).toList();
  }

  private Stream<MistakenSolver> all() {
    Map<List<Set<String>>, MistakenSolver> variants = new LinkedHashMap<>();
    for (Combination combination : combinations) {
      for (List<Choice> choices : combination.choices()) {
        List<String> on = Stream.concat(combination.with().stream(), forms(choices)).toList();
        List<Choice> graded =
            choices.stream().filter(choice -> !choice.group().isOf(ungraded)).toList();
        variants.putIfAbsent(
            List.of(Set.copyOf(on), Set.copyOf(combination.methods())),
            new MistakenSolver(
                forms(graded).toList(),
                graded.stream()
                    .flatMap(choice -> Stream.ofNullable(choice.group().guard()))
                    .collect(Collectors.toSet()),
                graded.stream().anyMatch(choice -> choice.group().guard() == null),
                choices.stream()
                    .filter(choice -> !graded.contains(choice))
                    .map(Choice::form)
                    .toList(),
                PartlyMistaken.in(combination.methods(), with(on), with(combination.with()))));
      }
    }
    return variants.values().stream()
        .sorted(
            Comparator.comparing(variant -> variant.names().size() + variant.ungraded().size()));
  }

  private static Stream<String> forms(List<Choice> choices) {
    return choices.stream().map(Choice::form);
  }

  /** Returns a solver for each of the {@link #right} forms. */
  public List<Invoker.Maker> alternatives() {
    return right.stream().map(name -> with(name)).toList();
  }

  /** Returns the solver that has these forms, whether or not they are recorded together. */
  public Invoker.Maker with(String... names) {
    return with(List.of(names));
  }

  private Invoker.Maker with(List<String> names) {
    if (!forms.containsAll(names)) {
      throw new IllegalArgumentException(className + " has " + forms + ", not all of " + names);
    }
    int[] numbers = names.stream().mapToInt(forms::indexOf).toArray();
    String woven = PACKAGE + "." + className;
    return (name, settings) -> {
      Object solver = GivenClass.construct(Class.forName(woven), settings, parameters);
      boolean[] switches = (boolean[]) solver.getClass().getField(SWITCHES).get(solver);
      for (int number : numbers) {
        switches[number] = true;
      }
      return solver;
    };
  }

  /** Returns an instance that has these forms, from what its constructor takes. */
  public <T> T make(Class<T> role, List<Object> settings, List<String> names) {
    try {
      return role.cast(with(names).make(className, settings));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make " + className + " from " + settings, e);
    }
  }

  static String id(String form) {
    int slash = form.indexOf('/');
    return slash < 0 ? form : form.substring(0, slash);
  }
}
