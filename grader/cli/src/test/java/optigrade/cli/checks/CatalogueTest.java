package optigrade.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.core.check.Findings;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Exercise;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.record.Recorder;
import optigrade.runner.Invoker;
import org.assertj.core.api.SoftAssertions;
import org.ejml.simple.SimpleOperations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  static Stream<String> exercises() {
    return Solvers.CHOSEN.stream().map(Exercise::id);
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void theReferenceGetsFullMarks(String id) {
    Findings findings = Solvers.examine(Solvers.exercise(id), Recorder.REFERENCE);
    assertThat(findings.status()).isEqualTo(Outcome.PASSED);
    assertThat(findings.rules().stream().mapToInt(RuleResult::score).sum())
        .isEqualTo(Solvers.exercise(id).points());
    assertThat(findings.rules())
        .allMatch(rule -> rule.inputs() > 0 && (rule.maxScore() == 0) == rule.id().equals("range"));
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void everyMistakeLosesPointsAndIsNamed(String id) {
    Exercise exercise = Solvers.exercise(id);
    SoftAssertions softly = new SoftAssertions();
    for (MistakenSolver mistake : Solvers.singles(exercise)) {
      Findings findings = Solvers.examine(exercise, mistake.maker());
      // That sign error makes the search turn its vertex down, so the answers are another
      // mistake's.
      List<String> named =
          mistake.names().equals(List.of("vertex-sign/added"))
              ? List.of("vertex-never-used")
              : mistake.ids();
      int most = mistake.core() ? exercise.points() : 1 + guardsThatNeed(mistake, exercise);
      softly.assertThat(Solvers.ids(findings)).as("%s", mistake.names()).isEqualTo(named);
      softly
          .assertThat(exercise.points() - findings.score())
          .as("%s costs", mistake.names())
          .isBetween(1, most);
    }
    softly.assertAll();
  }

  /** With no merit search at all, for one, the guard about that search's edges is missing too. */
  private static int guardsThatNeed(MistakenSolver mistake, Exercise exercise) {
    return (int)
        Catalogue.rules(exercise).stream()
            .filter(rule -> !Collections.disjoint(rule.needs(), mistake.guards()))
            .count();
  }

  @Test
  void moreMistakesAreNamedThanAnyRecordedVariantHas() {
    assertAllAreNamed(
        "descent-loop",
        "step-normalised/always",
        "stale-gradient-after-restart",
        "no-uphill-test",
        "zero-step-taken",
        "squared-norm");
  }

  @Test
  void missingGuardsThatMeetAreBothNamed() {
    assertAllAreNamed(
        "quasi-newton-loop", "zero-step-taken", "no-small-step-test", "no-uphill-test");
  }

  private static void assertAllAreNamed(String id, String... forms) {
    assertThat(Solvers.ids(Solvers.examine(Solvers.exercise(id), Solvers.with(id, forms))))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(forms).map(form -> form.replaceFirst("/.*", "")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"armijo", "parabolic", "wolfe"})
  void aSearchThatDoesNoWorkIsGivenNoMistakeThatItDidNotMake(String id) {
    Invoker.Maker zero = (name, settings) -> (LineSearch) (f, x, d) -> 0;
    Invoker.Maker first = Solvers.search(settings -> (f, x, d) -> settings.initialStep());
    assertThat(Solvers.ids(Solvers.examine(Solvers.exercise(id), zero)))
        .containsExactly("always-zero");
    assertThat(Solvers.ids(Solvers.examine(Solvers.exercise(id), first)))
        .startsWith("initial-step-returned")
        .doesNotContain("trials-accumulate");
  }

  @Test
  void answersWithTooFewDigitsAreNotTakenForAnotherFormula() {
    Direction single =
        (g, previousG, previousD) ->
            g.negative().elementOp((SimpleOperations.ElementOpReal) (i, j, entry) -> (float) entry);
    Direction timid =
        (g, previousG, previousD) ->
            g.negative().plus(g.dot(g) / (previousG.dot(previousG) + 1e-7), previousD);
    assertThat(Solvers.examine("steepest-descent", () -> single).diagnoses())
        .singleElement()
        .extracting(Diagnosis::problem)
        .isEqualTo("Your answers are nearly right, but some only to about 7 digits.");
    assertThat(Solvers.ids(Solvers.examine("fletcher-reeves", () -> timid)))
        .containsExactly("imprecise");
  }

  @Test
  void aWolfeSearchWithItsCurvatureTestReversedIsToldSo() {
    Invoker.Maker reversed =
        Solvers.search(
            settings ->
                (f, x, d) -> {
                  double slope = f.gradient(x).dot(d);
                  double low = 0;
                  double high = Double.POSITIVE_INFINITY;
                  double alpha = settings.initialStep();
                  for (int i = 0; slope < 0 && i < settings.maxTrials(); i++) {
                    if (!(f.value(x.plus(alpha, d))
                        <= f.value(x) + settings.c1() * alpha * slope)) {
                      high = alpha;
                    } else if (f.gradient(x.plus(alpha, d)).dot(d) > settings.c2() * slope) {
                      low = alpha;
                    } else {
                      return alpha;
                    }
                    alpha = Double.isInfinite(high) ? 2 * alpha : (low + high) / 2;
                  }
                  return 0;
                });
    assertThat(Solvers.ids(Solvers.examine(Solvers.exercise("wolfe"), reversed)))
        .containsExactly("curvature-reversed");
  }

  @Test
  void aMistakeInSeveralMethodsIsNamedOnce() {
    Findings findings =
        Solvers.examine(
            Solvers.exercise("kkt"), Solvers.with("kkt", "constraint-curvature-missing"));
    assertThat(findings.diagnoses())
        .singleElement()
        .extracting(Diagnosis::problem)
        .asString()
        .contains("jacobian and classify");
  }

  @ParameterizedTest
  @CsvSource({"growth/threefold, strong", "growth/tenfold, weak"})
  void aWolfeMistakeIsNamedWhateverTheAlgorithm(String growth, String curvature) {
    for (MistakenSolver mistake : Solvers.singles(Solvers.exercise("wolfe"))) {
      Invoker.Maker solver = Solvers.with("wolfe", growth, curvature, mistake.names().get(0));
      assertThat(Solvers.ids(Solvers.examine(Solvers.exercise("wolfe"), solver)))
          .as("%s", mistake.names())
          .isEqualTo(mistake.ids());
    }
  }
}
