package optigrade.cli.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.Result;
import org.junit.jupiter.api.Test;

/** What Octave functions are given, and what is said of what they return. */
class OctaveAnswersTest extends OctaveGrading {
  private static List<String> diagnoses(Result result, String id) {
    return of(result, id).diagnoses().stream().map(Diagnosis::id).toList();
  }

  @Test
  void octavesOwnMistakesAreNamed() throws IOException {
    Result result =
        grade(
            "steepest_descent.m", right("steepest_descent", "-g", "-g'"),
            "fletcher_reeves.m", right("fletcher_reeves", "(g' * g)", "sum(g ^ 2)"),
            "bfgs.m", right("bfgs", "m * s;", "m .* s;"),
            "dfp.m", right("dfp", "(s * s')", "2.*(s .* s')"));

    assertThat(diagnoses(result, "steepest-descent")).contains("row-for-column");
    assertThat(diagnoses(result, "fletcher-reeves")).contains("matrix-for-entrywise");
    assertThat(diagnoses(result, "bfgs")).contains("entrywise-for-matrix");
    assertThat(of(result, "bfgs").toString()).contains("line 3 of bfgs.m");
    assertThat(diagnoses(result, "dfp")).isNotEmpty().doesNotContain("entrywise-for-matrix");
  }

  @Test
  void anAnswerThatCannotBeUsedIsDescribed() throws IOException {
    Result result =
        grade(
            "steepest_descent.m", right("steepest_descent", "-g", "-g * sqrt(-1)"),
            "fletcher_reeves.m", right("fletcher_reeves", "  d =", "  e ="),
            "bfgs.m",
                right("bfgs", "m * s;", "helper(s);") + "function v = helper(s)\nv = s(0);\nend",
            "newton_loop.m",
                right("newton_loop", "strcmp(damping, 'MERIT')", "damping == \"MERIT\""),
            "verdict.m", right("verdict"),
            "advance.m", right("advance"),
            "descent_loop.m",
                "function [points, status] = descent_loop(varargin)\npoints = 1;\nend");

    assertThat(of(result, "steepest-descent").summary()).contains("returns complex numbers");
    assertThat(of(result, "fletcher-reeves").summary()).contains("without setting its output d");
    assertThat(of(result, "descent-loop").summary()).contains("without setting");
    assertThat(of(result, "bfgs").summary()).contains("Your code stops with an error", "(0)");
    assertThat(of(result, "bfgs").toString()).contains("v = s(0);", "line=8");
    assertThat(of(result, "newton-loop").toString()).contains("Use strcmp");
  }

  @Test
  void habitsFromOtherCoursesCostNothingOrAreExplained() throws IOException {
    String blank = "error('optigrade:notImplemented', 'Write it');";
    Result result =
        grade(
            "steepest_descent.m", right("steepest_descent", "  d =", "  pkg load optim\n  d ="),
            "fletcher_reeves.m", right("fletcher_reeves", "  d =", "  string(1);\n  d ="),
            "polak_ribiere.m", "function d = polak_ribiere(g, h, d)\nd = -g;\n" + blank + "\nend",
            "armijo.m", right("armijo", "f.value(", "f("));

    assertThat(passed(result)).containsExactly("steepest-descent");
    assertThat(of(result, "fletcher-reeves").summary()).contains("'string' undefined");
    assertThat(of(result, "polak-ribiere").summary()).contains("Delete that line");
    assertThat(of(result, "armijo").toString()).contains("call f.value(x)");
  }

  @Test
  void theFileToFixIsThatOfTheFunctionThatFails() throws IOException {
    String wrong = "function p = penalty_value(problem, eta, x)\n  p = 0;\nend";
    Result result =
        grade("penalty_value.m", wrong, "penalty_gradient.m", wrong.replace("value", "gradient"));

    assertThat(of(result, "penalty").file()).isEqualTo("penalty_value.m");
  }

  @Test
  void slipsWithColumnsAndCellsAreNamed() throws IOException {
    Result result =
        grade(
            "armijo.m",
            right("armijo", "(x)' * d", "(x) .* d"),
            "fletcher_reeves.m",
            right("fletcher_reeves", "(g' * g)", "(g * g)"),
            "penalty_value.m",
            "function p = penalty_value(problem, eta, x)\np = problem.equalities(:).value(x);\nend",
            "descent_loop.m",
            "function [p, s] = descent_loop(f, x, varargin)\np = {x'};\ns = 'NO_STEP';\nend");

    assertThat(diagnoses(result, "armijo")).contains("transpose-missing");
    assertThat(diagnoses(result, "fletcher-reeves")).contains("transpose-missing");
    assertThat(of(result, "penalty").summary()).contains("problem.equalities{i}.value(x)");
    assertThat(of(result, "descent-loop").toString()).contains("cell array that holds a row, 1×");
  }

  @Test
  void rightCodeMayPrintWrapAndReshapeWhatItIsGiven() throws IOException {
    String wrapped =
        "mine.value = @(x) f.value(x'); mine.gradient = f.gradient; search(mine, x, d)";
    Result result =
        grade(
            course("armijo", "damped-newton", "golden-section", "augmented-lagrangian"),
            "armijo.m",
            right("armijo", "isfinite(value)", "assert_real(value) && isfinite(value)"),
            "assert_real.m",
            "function yes = assert_real(v)\nyes = isreal(v) || error('complex');\nend",
            "damped_newton.m",
            right(
                "damped_newton",
                "alpha = search(f, x, d)",
                wrapped.replace("search", "alpha = search")),
            "verdict.m",
            right("verdict"),
            "advance.m",
            right("advance", "= x;", "= x\n  noise = ones(300)"),
            "golden_section.m",
            right("golden_section", "function interval", "function [a, b]"),
            "values_of.m",
            right("values_of"),
            "jacobian_of.m",
            right("jacobian_of"),
            "augmented_lagrangian_value.m",
            right("augmented_lagrangian_value"),
            "augmented_lagrangian_gradient.m",
            right(
                "augmented_lagrangian_gradient",
                "augmented_lagrangian_update(problem, x, lam, mu)",
                "lam + mu * values_of(problem.equalities, x)"),
            "augmented_lagrangian_update.m",
            right("augmented_lagrangian_update", "x);", "x);\n  if isempty(lam), lam = []; end"));

    assertThat(result.exercises())
        .allSatisfy(e -> assertThat(e.score()).as("%s", e.summary()).isEqualTo(10));
  }

  @Test
  void pointsInRowsAreNamed() throws IOException {
    Result result =
        grade(
            course("linear-cg"),
            "linear_cg.m",
            "function [p, s] = linear_cg(a, b, x, stop)\n[p, s] = cg(a, b, x, stop);\np = p';\nend",
            "cg.m",
            right("linear_cg"),
            "verdict.m",
            right("verdict"),
            "advance.m",
            right("advance"));

    assertThat(diagnoses(result, "linear-cg")).contains("row-for-column");
  }
}
