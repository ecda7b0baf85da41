package optigrade.core.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import optigrade.cases.Case;
import optigrade.cases.Closeness;
import optigrade.cases.Ray;
import optigrade.core.result.Diagnosis;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;

/** Steps that all break one named condition, or are all one halving off. */
final class SearchSteps {
  private static final int ENOUGH = 3;

  private SearchSteps() {}

  static Optional<Diagnosis> find(Failure failure) {
    if (!(failure.first().input().call() instanceof Call.Step)) {
      return Optional.empty();
    }
    return failure
        .ifEveryWrong("trial-never-changes", seen -> seen.neverEnds() && seen.trials().size() == 1)
        .or(() -> failure.ifEveryWrong("trials-move-on", SearchSteps::movesOn))
        .or(() -> SearchTrials.wrongTrials(failure))
        .or(
            () ->
                failure.everyWrong(seen -> seen.yours() instanceof Answer.Scalar)
                    ? bySteps(failure)
                    : Optional.empty());
  }

  private static Optional<Diagnosis> bySteps(Failure failure) {
    boolean parabolic = failure.sheet().rules().get(0).id().equals("vertex");
    return failure
        .ifEveryWrong("searches-uphill", seen -> seen.ray().slope(0) >= 0)
        .or(() -> failure.ifEveryWrong("step-not-a-number", seen -> !Double.isFinite(seen.step())))
        .or(() -> curvatureReversed(failure))
        .or(
            () ->
                failure.ifEveryWrong("step-not-finite", seen -> !seen.ray().isFinite(seen.step())))
        .or(() -> failure.ifEveryWrong("gives-up-early", seen -> seen.step() == 0))
        .or(() -> failure.ifEveryWrong("negative-step", seen -> seen.step() < 0))
        .or(
            () ->
                failure.ifEveryWrong(
                    "does-not-give-up", seen -> expected(seen) == 0 && seen.ray().slope(0) < 0))
        .or(
            () ->
                failure.everyWrong(seen -> expected(seen) > 0 && seen.step() > 0)
                    ? byConditions(failure, parabolic)
                    : Optional.empty())
        .or(() -> parabolic ? Optional.empty() : SearchTrials.wrongChoice(failure));
  }

  private static Optional<Diagnosis> byConditions(Failure failure, boolean parabolic) {
    if (parabolic) {
      return failure
          .ifEveryWrong("vertex-unused", seen -> Closeness.same(seen.step(), bracket(seen)))
          .filter(found -> failure.rule().core())
          .or(
              () ->
                  failure.ifEveryWrong(
                      "vertex-not-refused",
                      seen ->
                          Closeness.same(expected(seen), bracket(seen)) && fitsAtTheBracket(seen)))
          .or(
              () ->
                  failure.ifEveryWrong(
                      "vertex-differs",
                      seen -> fitsAtTheBracket(seen) && expected(seen) != bracket(seen)))
          .or(
              () ->
                  failure
                      .ifEveryWrong("midpoint-not-tried", SearchSteps::skipsTheMidpoint)
                      .filter(found -> failure.rule().core()));
    }
    if (failure.sheet().cases().get(0).demand() == Case.Demand.WOLFE) {
      return failure
          .ifEveryWrong("breaks-armijo", seen -> !seen.ray().meetsArmijo(seen.step()))
          .or(
              () ->
                  failure.ifEveryWrong(
                      "breaks-curvature",
                      seen ->
                          seen.ray().meetsArmijo(seen.step())
                              && !seen.ray().meetsCurvature(seen.step())));
    }
    return failure
        .ifEveryWrong("one-halving-late", seen -> Closeness.same(seen.step(), expected(seen) / 2))
        .or(
            () ->
                failure.ifEveryWrong(
                    "one-halving-early", seen -> Closeness.same(seen.step(), expected(seen) * 2)))
        .or(
            () ->
                failure.ifEveryWrong("breaks-armijo", seen -> !seen.ray().meetsArmijo(seen.step())))
        .or(() -> failure.ifEveryWrong("step-too-short", seen -> seen.step() < expected(seen)));
  }

  /** It accepts only steps that are too short, and gives up only after passing over a good one. */
  private static Optional<Diagnosis> curvatureReversed(Failure failure) {
    boolean acceptsOnlyShortSteps =
        failure.first().input().demand() == Case.Demand.WOLFE
            && failure.wrong().stream().filter(seen -> seen.step() > 0).count() >= ENOUGH
            && failure.every(
                seen ->
                    seen.step() == 0
                        || (seen.ray().meetsArmijo(seen.step())
                            && !seen.ray().meetsCurvature(seen.step() * (1 - 1e-6))));
    return acceptsOnlyShortSteps && failure.rule().core()
        ? failure.ifEveryWrong(
            "curvature-reversed",
            seen -> seen.step() > 0 || seen.trials().stream().anyMatch(seen.ray()::meetsWolfe))
        : Optional.empty();
  }

  /** The first trial was too long, and the second lies half as far again beyond it. */
  private static boolean movesOn(Observation seen) {
    List<Double> trials = seen.trials();
    return trials.size() > 1
        && !seen.ray().meetsArmijo(trials.get(0))
        && Math.abs(trials.get(1) / trials.get(0) - 1.5) < 1e-6;
  }

  private static double expected(Observation seen) {
    return ((Answer.Scalar) seen.expected()).value();
  }

  /** Returns b, the first trial below φ(0). */
  private static double bracket(Observation seen) {
    Ray phi = seen.ray();
    return DoubleStream.iterate(phi.settings().initialStep(), b -> b / 2)
        .limit(phi.settings().maxTrials())
        .filter(b -> phi.isFinite(b) && phi.value(b) < phi.value(0))
        .findFirst()
        .orElse(0);
  }

  private static boolean skipsTheMidpoint(Observation seen) {
    double b = bracket(seen);
    return tries(seen, b) && !tries(seen, b / 2);
  }

  private static boolean tries(Observation seen, double step) {
    return seen.trials().stream().anyMatch(alpha -> Math.abs(alpha / step - 1) <= 1e-6);
  }

  /** The search tried b and b/2, and after them at most the vertex. */
  private static boolean fitsAtTheBracket(Observation seen) {
    double b = bracket(seen);
    List<Double> rest =
        seen.trials().stream().dropWhile(alpha -> Math.abs(alpha / b - 1) > 1e-6).toList();
    return rest.size() >= 2
        && rest.size() <= 3
        && Math.abs(2 * rest.get(1) / b - 1) < 1e-6
        && (rest.size() == 2 || Math.abs(4 * rest.get(2) / b - 1) > 1e-6);
  }
}
