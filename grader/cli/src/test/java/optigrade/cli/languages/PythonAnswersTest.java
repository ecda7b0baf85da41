package optigrade.cli.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Python functions are given, what they may return, and the mistakes that are NumPy's own. */
class PythonAnswersTest extends PythonGrading {
  private ExerciseResult edited(String module, String... edits) throws IOException {
    return of(
        grade("work.py", right(module, edits), "stopping.py", right("stopping")),
        module.replace('_', '-'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steepest_descent | return -g | return list(-g)",
        "steepest_descent | return -g | return (-g).reshape(-1, 1)",
        "steepest_descent | return -g | return [[-entry] for entry in g]",
        "steepest_descent | return -g | assert g.shape == (len(g),) and g.flags.writeable and g.flags.owndata; return -g",
        "bfgs | ms = m @ s | assert m.shape == (len(s), len(s)); ms = m @ s",
        "dfp | return m + | return m.tolist() + np.matrix(0) +",
        "armijo | return alpha | return np.array([[alpha]])",
        "armijo | return 0.0 | return 0",
        "armijo | slope = | assert type(settings.max_trials) is int and type(settings.c1) is type(f.value(list(x))) is np.float64; slope =",
        "armijo | start = | f.gradient(x[:, None])[:] = 0; np.log(np.float64(-1)); start =",
        "descent_loop | return points, | return np.array(points),",
        "descent_loop | direction(g, g_old, d) | direction(list(g), d_old=d, g_old=g_old[:, None])",
        "descent_loop | search(f, x, d) | search(__import__('types').SimpleNamespace(value=lambda p: f.value(p), gradient=f.gradient), x, d)",
        "quasi_newton_loop | x, g = x_new | assert m.ndim == 2; x, g = x_new",
        "kkt | gradient = problem | assert lam.shape == (len(problem.equalities),); gradient = problem"
      })
  void theseAreRight(String module, String from, String to) throws IOException {
    ExerciseResult result = edited(module, from, to);

    assertThat(result.status()).as(result.summary()).isEqualTo(Outcome.PASSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "steepest_descent | return -g | -g | steepest_descent returns None, where an array of real numbers is needed.",
        "steepest_descent | return -g | return -g + 0j | returns complex numbers",
        "steepest_descent | return -g | return {'d': g} | returns an object of type dict",
        "steepest_descent | return -g | return g.repeat(10**6) | returns far too many numbers",
        "steepest_descent | return -g | g = [1]; g += [g]; return g | returns a list or tuple of length 2",
        "armijo | return alpha | return alpha, value | a list or tuple of length 2, where one real number is needed",
        "armijo | settings.initial_step | settings.initialStep | has no 'initialStep'. It has initial_step, c1, c2, max_trials",
        "armijo | f.value(x) | f.value(np.outer(x, [1, 2, 3])) | ValueError: the function needs a vector",
        "newton_loop | \"CONVERGED\" | 'converged' | the text \"converged\" as its status, where one of \"CONVERGED\", ",
        "newton_loop | return points, \"CONVERGED\" | return np.array(points) | where the tuple (points, status) is needed",
        "descent_loop | search(f, x, d) | search(x, d) | takes (f, x, d), but was called with",
        "descent_loop | search(f, x, d) | search(f, x, None) | with None as d",
        "descent_loop | direction(g, g_old, d) | direction(g, g_old, d[1:]) | with arguments that do not fit",
        "armijo | range(settings.max_trials) | iter(lambda: f.value(x) is None, True) if [f.value(x) for _ in iter(int, 1)] else [] | evaluated the function 20000 times"
      })
  void theseAreWrongAndSayWhy(String module, String from, String to, String summary)
      throws IOException {
    ExerciseResult result = edited(module, from, to);

    assertThat(result.summary()).contains(summary);
    assertThat(result.score()).isLessThan(result.maxScore());
    assertThat(result.errors())
        .isNotEmpty()
        .allSatisfy(error -> assertThat(error.line()).isPositive());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bfgs | ms = m @ s | ms = m * s | star-for-at | line 7 of work.py",
        "fletcher_reeves | (g @ g) / (g_old @ g_old) | (g * g) / (g_old * g_old) | star-for-at | line 2",
        "dfp | np.outer(s, s) | s @ s.T | transpose-of-vector | line 8",
        "sr1 | np.outer(v, v) | np.dot(v, v.T) | transpose-of-vector | line 8",
        "inverse_bfgs | np.outer(s, s) | s * s.T | transpose-of-vector | line 9",
        "sr1 | return m + | m += np.outer(v, v) / (v @ y); return m # | changed-in-place | line 8",
        "descent_loop | x, g_old = points[-1], g | x += alpha * d; g_old = g | changed-in-place | line 26"
      })
  void numPysOwnMistakesAreNamedWithTheirLine(
      String module, String from, String to, String id, String where) throws IOException {
    Diagnosis first = edited(module, from, to).diagnoses().get(0);

    assertThat(first.id()).isEqualTo(id);
    assertThat(first.evidence()).contains(where);
  }

  @Test
  void aFormulaThatWasCopiedFromMatlabIsNamed() throws IOException {
    String work =
        "def bfgs(m, s, y):\n    return m + y * y.T / (y.T * s) - m * s * s.T * m / (s.T * m * s)";

    assertThat(of(grade("work.py", work), "bfgs").diagnoses())
        .extracting(Diagnosis::id)
        .contains("transpose-of-vector");
  }

  @Test
  void aRightUseOfTheStarIsNotBlamedForAnotherMistake() throws IOException {
    ExerciseResult result = edited("fletcher_reeves", "-g + (g @ g)", "-g - sum(g * g)");

    assertThat(result.diagnoses())
        .isNotEmpty()
        .extracting(Diagnosis::id)
        .doesNotContain("star-for-at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steepest_descent | return -g | d_old[0] = 7; return -g | d_old",
        "armijo | alpha /= 2 | settings.initial_step = alpha = alpha / 2 | settings",
        "penalty | return equalities + | problem.equalities.clear(); return equalities + | problem"
      })
  void aChangedArgumentIsNamed(String module, String from, String to, String name)
      throws IOException {
    assertThat(edited(module, from, to).diagnoses())
        .extracting(Diagnosis::problem)
        .contains("Your code changes its argument " + name + ".");
  }

  @Test
  void aLoopWithNoLimitIsEndedAndToldSoAsInJava() throws IOException {
    ExerciseResult result = edited("descent_loop", "k == stop.max_iterations", "False");

    assertThat(result.diagnoses()).extracting(Diagnosis::id).contains("no-iteration-limit");
    assertThat(result.score()).isPositive();
  }

  @Test
  void keptStateIsNamed() throws IOException {
    ExerciseResult result =
        edited(
            "steepest_descent",
            "d_old):",
            "d_old, calls=[]):",
            "return -g",
            "calls.append(1); return -g * len(calls)");

    assertThat(result.diagnoses()).extracting(Diagnosis::id).containsExactly("state-kept");
  }
}
