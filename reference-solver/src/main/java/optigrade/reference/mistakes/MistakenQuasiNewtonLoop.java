package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.LoopSlip.ALPHA_TWICE;
import static optigrade.reference.mistakes.LoopSlip.FORMS_SWAPPED;
import static optigrade.reference.mistakes.LoopSlip.FORM_IGNORED;
import static optigrade.reference.mistakes.LoopSlip.FORM_IGNORED_2;
import static optigrade.reference.mistakes.LoopSlip.IDENTITY_PASSED;
import static optigrade.reference.mistakes.LoopSlip.LOOP_SKIPS_UPDATE;
import static optigrade.reference.mistakes.LoopSlip.MATRIX_NOT_RESET;
import static optigrade.reference.mistakes.LoopSlip.PART_NEVER_USED;
import static optigrade.reference.mistakes.LoopSlip.S_AND_Y_SWAPPED;
import static optigrade.reference.mistakes.LoopSlip.S_WITHOUT_ALPHA;
import static optigrade.reference.mistakes.LoopSlip.Y_IS_ZERO;
import static optigrade.reference.mistakes.LoopSlip.Y_NEGATED;

import java.util.Set;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** A quasi-Newton loop with slips. */
public record MistakenQuasiNewtonLoop(Set<LoopSlip> slips) implements QuasiNewtonMethod {
  @Override
  public Trace minimize(Objective f, SimpleMatrix x0, Update update, LineSearch search, Stop stop) {
    Walk walk = new Walk(slips, stop);
    SimpleMatrix identity = SimpleMatrix.identity(x0.getNumRows());
    boolean multiplies =
        !walk.has(FORM_IGNORED_2)
            && (walk.has(FORM_IGNORED)
                || (update.form() == Update.Form.INVERSE) != walk.has(FORMS_SWAPPED));
    return walk.from(
        x0,
        f::gradient,
        new Walk.Stepper() {
          private SimpleMatrix m = identity;
          private SimpleMatrix previousG = x0;
          private SimpleMatrix s = x0;

          @Override
          public Walk.Move next(int k, SimpleMatrix x, SimpleMatrix g) {
            if (k > 0 && !walk.has(PART_NEVER_USED)) {
              update(
                  g.minus(previousG).scale(walk.has(Y_IS_ZERO) ? 0 : walk.has(Y_NEGATED) ? -1 : 1));
            }
            SimpleMatrix offered = (multiplies ? m.mult(g) : m.solve(g)).negative();
            SimpleMatrix kept = walk.downhill(g, offered);
            if (!kept.isIdentical(offered, 0) && !walk.has(MATRIX_NOT_RESET)) {
              m = identity;
            }
            SimpleMatrix d = walk.scaled(k, kept);
            double alpha = search.step(f, x, d);
            s =
                d.scale(
                    walk.has(S_WITHOUT_ALPHA) ? 1 : walk.has(ALPHA_TWICE) ? alpha * alpha : alpha);
            previousG = g;
            return new Walk.Move(d, alpha, Status.NO_STEP);
          }

          private void update(SimpleMatrix y) {
            SimpleMatrix passed = walk.has(IDENTITY_PASSED) ? identity : m;
            if (!(walk.has(LOOP_SKIPS_UPDATE) && s.dot(y) <= 0)) {
              m =
                  walk.has(S_AND_Y_SWAPPED)
                      ? update.apply(passed, y, s)
                      : update.apply(passed, s, y);
            }
          }
        });
  }
}
