package optigrade.reference.mistakes;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import optigrade.core.course.Exercise;
import optigrade.runner.Invoker;

/** Those of an exercise's known mistakes that are a guard left out. */
public final class Absences {
  private final Mistakes mistakes;
  private final Set<String> forms;

  private Absences(Mistakes mistakes, Set<String> forms) {
    this.mistakes = mistakes;
    this.forms = forms;
  }

  public static Absences of(Exercise exercise) {
    return new Absences(
        Mistakes.of(exercise),
        WovenMistakes.read(exercise.className()).forms().stream()
            .filter(WovenMistakes.Form::absent)
            .map(WovenMistakes.Form::name)
            .collect(Collectors.toSet()));
  }

  /** Returns whether the mistake with this id is one of them. */
  public boolean has(String id) {
    return forms.stream().map(Mistakes::id).anyMatch(id::equals);
  }

  /** Returns the solvers that each lack one guard, or a part of one. */
  public List<MistakenSolver> singles() {
    return mistakes.singles().stream().filter(one -> forms.containsAll(one.names())).toList();
  }

  /** Returns the solver that has no guards. */
  public Invoker.Maker all() {
    return mistakes.with(
        mistakes.combinations().stream()
            .flatMap(table -> table.groups().stream())
            .filter(group -> group.guard() != null)
            .flatMap(group -> group.forms().stream().filter(forms::contains).limit(1))
            .toArray(String[]::new));
  }
}
