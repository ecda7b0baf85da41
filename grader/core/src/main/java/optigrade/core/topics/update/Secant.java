package optigrade.core.topics.update;

import java.util.Optional;
import optigrade.api.Update;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Rubric;
import optigrade.core.result.Diagnosis;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** What every updated matrix meets: it is symmetric, and it maps the step as the function did. */
record Secant(Apply call, SimpleMatrix next, Update.Form form) {
  private static final double SLACK = 1e-7;

  /** Returns the form that an update's exercise asks for. */
  public static Update.Form form(Rubric rubric) {
    return rubric.cases().stream()
        .filter(input -> input.call() instanceof FormOf)
        .map(input -> Update.Form.valueOf(((Value.Word) input.right().get(0)).name()))
        .findFirst()
        .orElseThrow();
  }

  boolean isSymmetric() {
    return Matrix.of(next.minus(next.transpose())).largest() <= SLACK * next.elementMaxAbs();
  }

  /** Returns whether B₊s = y, or H₊y = s. */
  boolean holds() {
    SimpleMatrix from = (form == Update.Form.HESSIAN ? call.s() : call.y()).simple();
    SimpleMatrix to = (form == Update.Form.HESSIAN ? call.y() : call.s()).simple();
    return Matrix.of(next.mult(from).minus(to)).largest()
        <= SLACK * next.elementMaxAbs() * from.elementMaxAbs();
  }

  /** Returns the name of the secant equation in this form. */
  public String name() {
    return form == Update.Form.HESSIAN ? "secant-direct" : "secant-inverse";
  }

  /**
   * Returns whether the right answers to the failing inputs are symmetric and meet the equation.
   */
  static boolean isKeptBySolution(Failure failure) {
    return failure.everyWrong(
        seen -> {
          if (!(seen.input().call() instanceof Apply call)
              || !seen.rightNumbers().sameShape(call.matrix())) {
            return false;
          }
          Secant right = new Secant(call, seen.rightNumbers().simple(), form(failure.rubric()));
          return right.isSymmetric() && right.holds();
        });
  }

  /** Diagnoses a formula by which of these its matrices break. */
  static Optional<Diagnosis> find(Failure failure) {
    if (!failure.rule().core()
        || !failure.everyWrong(
            seen ->
                seen.input().call() instanceof Apply
                    && seen.hasRightShape()
                    && Double.isFinite(seen.yourNumbers().largest()))) {
      return Optional.empty();
    }
    Update.Form form = form(failure.rubric());
    Update.Form other = form == Update.Form.HESSIAN ? Update.Form.INVERSE : Update.Form.HESSIAN;
    return failure
        .ifEveryWrong("not-symmetric", seen -> !of(seen, form).isSymmetric())
        .or(
            () ->
                failure.ifEveryWrong(
                    "other-form", seen -> of(seen, other).holds() && !of(seen, form).holds()))
        .or(
            () ->
                failure.ifEveryWrong(
                    "breaks-" + of(failure.first(), form).name(), seen -> !of(seen, form).holds()))
        .or(
            () ->
                failure.ifEveryWrong(
                    "other-update", seen -> of(seen, form).isSymmetric() && of(seen, form).holds()))
        .map(failure::andWhen);
  }

  private static Secant of(Observation seen, Update.Form form) {
    return new Secant(seen.call(Apply.class), seen.yourNumbers().simple(), form);
  }
}
