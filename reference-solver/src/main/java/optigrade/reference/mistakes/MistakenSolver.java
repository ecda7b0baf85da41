package optigrade.reference.mistakes;

import java.util.List;
import java.util.Set;
import optigrade.runner.Invoker;

/**
 * A reference class with mistakes switched on.
 *
 * @param names the forms of its mistakes, each as {@code id} or {@code id/name}
 * @param guards the guard rules that its mistakes are charged to
 * @param core whether one of its mistakes is in the formula itself
 * @param ungraded the forms that it also has in ungraded guards, where they are no mistakes
 */
public record MistakenSolver(
    List<String> names,
    Set<String> guards,
    boolean core,
    List<String> ungraded,
    Invoker.Maker maker) {
  /** Returns whether it differs from a right solver in one mistake, and in nothing else. */
  public boolean isSingle() {
    return names.size() == 1 && ungraded.isEmpty();
  }

  /** Returns the diagnosis ids of its mistakes. */
  public List<String> ids() {
    return names.stream().map(Mistakes::id).toList();
  }
}
