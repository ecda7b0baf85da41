package optigrade.core.report;

import optigrade.core.report.page.Visible;
import optigrade.core.result.Counterexample;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Outcome;
import optigrade.core.text.Texts;

/** The one sentence that says how an exercise went. */
public final class Headline {
  private static final Texts TEXTS = new Texts("report");

  private Headline() {}

  /** Returns the first diagnosis if the answers were wrong, and otherwise the summary. */
  public static String of(ExerciseResult exercise) {
    return Visible.cut(
        exercise.status() == Outcome.FAILED && !exercise.diagnoses().isEmpty()
            ? exercise.diagnoses().get(0).problem()
            : exercise.summary(),
        800);
  }

  /**
   * Returns what the summary says beyond the counterexample, such as the first iteration that goes
   * wrong, if a diagnosis took its place as the headline. Otherwise it returns nothing.
   */
  static String aside(ExerciseResult exercise) {
    if (exercise.status() != Outcome.FAILED || exercise.diagnoses().isEmpty()) {
      return "";
    }
    String said = exercise.counterexample().map(Counterexample::problem).orElse("");
    return Visible.cut(exercise.summary().replace(said, "").strip(), 800);
  }

  /** Returns a status in words, such as "does not compile". */
  public static String of(Outcome status) {
    return TEXTS.get("status." + status.id());
  }
}
