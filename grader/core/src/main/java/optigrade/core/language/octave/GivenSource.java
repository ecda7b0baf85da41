package optigrade.core.language.octave;

import java.util.stream.Collectors;
import optigrade.core.language.script.GivenFunction;

/**
 * Writes a given function in Octave. It counts and logs as {@code Meter} does, and with no other
 * function in between, since each call costs Octave more than most formulas do.
 */
final class GivenSource {
  private GivenSource() {}

  /** Returns statements that define the function, and keep a handle to it under its number. */
  static String of(int number, GivenFunction function) {
    GivenFunction.Code code = function.code();
    String name = "optigrade_formula_" + number;
    return String.join(
        "\n",
        "function out=" + name + "(x)",
        "global optigrade_spent optigrade_solved optigrade_budget",
        "n=rows(x);",
        // A column of real doubles has eight bytes a row, and each further test would take time.
        "if optigrade_spent>=optigrade_budget||n<" + code.variables() + "||sizeof(x)~=8*n",
        "[x,n]=optigrade_point(x," + code.variables() + ");",
        "end",
        "optigrade_spent+=1;",
        code.sides().isEmpty() ? "" : "out=zeros(" + sides(code) + "1);",
        code.statements(),
        function.zeroOnceSolved() ? "if optigrade_spent>optigrade_solved,out(:)=0;end" : "",
        function.logged() ? "optigrade_log([4,n+1,x.',out]);" : "",
        "end",
        "optigrade_formulas{" + number + "}=@" + name + ";\n");
  }

  private static String sides(GivenFunction.Code code) {
    return code.sides().stream()
        .map(side -> side == GivenFunction.AS_THE_POINT ? "n," : side + ",")
        .collect(Collectors.joining());
  }
}
