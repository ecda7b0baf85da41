package optigrade.reference.record;

import java.util.List;
import java.util.Set;
import optigrade.reference.mistakes.Slip;
import optigrade.runner.Invoker;

/**
 * A solver with mistakes in it.
 *
 * @param guards the guard rules that its mistakes are charged to
 * @param core whether one of its mistakes is in the formula itself
 */
public record Mistaken(List<Slip> slips, Set<String> guards, boolean core, Invoker.Maker maker) {
  /** Returns the diagnosis ids of its mistakes. */
  public List<String> ids() {
    return slips.stream().map(Slip::id).toList();
  }
}
