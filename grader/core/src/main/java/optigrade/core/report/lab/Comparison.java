package optigrade.core.report.lab;

import java.util.List;
import optigrade.core.report.evidence.Input;
import org.jspecify.annotations.Nullable;

/**
 * One problem in the report: its figures, and a table whose chosen row they show.
 *
 * @param chosen the index of the run that is shown first
 * @param ran how many runs have an answer of the student's
 * @param departing how many of them differ from the reference's and use an exercise that fails
 * @param kinds what the student's Newton runs call their last points
 */
record Comparison(
    String id,
    String title,
    List<Input> statement,
    List<Panel> panels,
    List<String> legend,
    List<String> columns,
    List<Run> runs,
    int chosen,
    int ran,
    int departing,
    List<String> kinds,
    @Nullable WorkedTable worked) {
  /** How a run compares with the reference's. */
  enum Verdict {
    SAME,
    /** It differs, and no exercise in it is known to fail. */
    FREE,
    /** It differs, and an exercise in it fails. */
    DEPARTS,
    /** It has no answer. */
    FAILED
  }

  /**
   * One row of the table.
   *
   * @param failing the exercises in it that do not pass
   * @param parting the first point that differs, where that is a sign of a mistake
   */
  record Run(
      String label,
      Verdict verdict,
      List<String> failing,
      @Nullable Integer parting,
      Reading yours,
      Reading reference) {}
}
