package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.LoopSlip.FALLBACK_SHIFTS_RESTARTS;
import static optigrade.reference.mistakes.LoopSlip.GRADIENTS_SWAPPED;
import static optigrade.reference.mistakes.LoopSlip.NO_RESTART;
import static optigrade.reference.mistakes.LoopSlip.PART_NEVER_USED;
import static optigrade.reference.mistakes.LoopSlip.PREVIOUS_GRADIENT_IS_CURRENT;
import static optigrade.reference.mistakes.LoopSlip.REJECTED_DIRECTION_PASSED_ON;
import static optigrade.reference.mistakes.LoopSlip.RESTART_PERIOD;
import static optigrade.reference.mistakes.LoopSlip.STALE_GRADIENT_AFTER_RESTART;
import static optigrade.reference.mistakes.LoopSlip.STEP_FOR_PREVIOUS_DIRECTION;
import static optigrade.reference.mistakes.LoopSlip.STEP_NORMALISED_3;

import java.util.Set;
import optigrade.api.DescentMethod;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

/** A descent loop with slips. */
public record MistakenDescentLoop(Set<LoopSlip> slips) implements DescentMethod {
  @Override
  public Trace minimize(
      Objective f, SimpleMatrix x0, Direction direction, LineSearch search, Stop stop) {
    Walk walk = new Walk(slips, stop);
    int period =
        walk.has(NO_RESTART)
            ? Integer.MAX_VALUE
            : x0.getNumRows() + (walk.has(RESTART_PERIOD) ? 1 : 0);
    return walk.from(
        x0,
        f::gradient,
        new Walk.Stepper() {
          private SimpleMatrix previousG = x0;
          private SimpleMatrix previousD = x0;
          private int countedFrom;

          @Override
          public Walk.Move next(int k, SimpleMatrix x, SimpleMatrix g) {
            boolean restart = (k - countedFrom) % period == 0 || walk.has(PART_NEVER_USED);
            SimpleMatrix offered = restart ? g.negative() : ask(g);
            SimpleMatrix kept = walk.downhill(g, offered);
            SimpleMatrix d = walk.scaled(k, kept);
            double alpha = search.step(f, x, d);
            if (!(restart && k > 0 && walk.has(STALE_GRADIENT_AFTER_RESTART))) {
              previousG = g;
            }
            previousD =
                walk.has(STEP_NORMALISED_3)
                    ? kept
                    : d.scale(walk.has(STEP_FOR_PREVIOUS_DIRECTION) ? alpha : 1);
            if (walk.has(REJECTED_DIRECTION_PASSED_ON) && g.dot(offered) >= 0) {
              previousD = offered;
            }
            if (walk.has(FALLBACK_SHIFTS_RESTARTS) && g.dot(offered) >= 0) {
              countedFrom = k;
            }
            return new Walk.Move(d, alpha, Status.NO_STEP);
          }

          private SimpleMatrix ask(SimpleMatrix g) {
            return walk.has(GRADIENTS_SWAPPED)
                ? direction.next(previousG, g, previousD)
                : direction.next(
                    g, walk.has(PREVIOUS_GRADIENT_IS_CURRENT) ? g : previousG, previousD);
          }
        });
  }
}
