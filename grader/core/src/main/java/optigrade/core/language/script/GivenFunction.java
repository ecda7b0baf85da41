package optigrade.core.language.script;

import java.util.List;
import optigrade.runner.Meter;

/**
 * A function that the interpreter evaluates and counts itself, which saves two messages each time.
 *
 * @param logged whether each point and value are reported
 * @param zeroOnceSolved whether it gives zeros beyond {@link Meter#solvedAfter}
 */
public record GivenFunction(Code code, boolean logged, boolean zeroOnceSolved) {
  /** A side of the result that is as long as the point. */
  public static final int AS_THE_POINT = -1;

  /**
   * Statements that read the point {@code x}. They set {@code out}, or fill it if it has sides.
   *
   * @param variables the least length of a point
   */
  public record Code(List<Integer> sides, int variables, String statements) {}
}
