package optigrade.core.topics.linesearch;

import static optigrade.core.topics.linesearch.Searches.ray;
import static optigrade.core.topics.linesearch.Searches.rightStep;
import static optigrade.core.topics.linesearch.Searches.step;
import static optigrade.core.topics.linesearch.Searches.trials;
import static optigrade.core.topics.linesearch.Searches.wantsWolfe;
import static optigrade.core.topics.linesearch.Searches.worded;

import java.util.List;
import java.util.Optional;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Closeness;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Value;

/** Steps that all break one named condition, or are all one trial off. */
final class SearchSteps {
  private static final int ENOUGH = 3;

  private SearchSteps() {}

  static Optional<Diagnosis> find(Failure failure) {
    return failure
        .ifEveryWrong("trial-never-changes", seen -> seen.neverEnds() && trials(seen).size() == 1)
        .or(() -> movesOn(failure))
        .or(() -> SearchTrials.wrongTrials(failure))
        .or(() -> isParabolic(failure) ? Optional.empty() : MisreadTests.find(failure))
        .or(
            () ->
                failure.everyWrong(seen -> seen.yours() instanceof Value.Scalar)
                    ? bySteps(failure)
                    : Optional.empty());
  }

  private static boolean isParabolic(Failure failure) {
    return failure.exercise().is("parabolic");
  }

  private static Optional<Diagnosis> bySteps(Failure failure) {
    boolean parabolic = isParabolic(failure);
    return failure
        .ifEveryWrong("searches-uphill", seen -> ray(seen).slope(0) >= 0)
        .or(() -> failure.ifEveryWrong("step-not-a-number", seen -> !Double.isFinite(step(seen))))
        .or(() -> curvatureReversed(failure))
        .or(() -> failure.ifEveryWrong("step-not-finite", seen -> !ray(seen).isFinite(step(seen))))
        .or(() -> stopsGrowing(failure))
        .or(() -> givesUp(failure))
        .or(() -> failure.ifEveryWrong("negative-step", seen -> step(seen) < 0))
        .or(
            () ->
                failure.ifEveryWrong(
                    "does-not-give-up", seen -> rightStep(seen) == 0 && ray(seen).slope(0) < 0))
        .or(
            () ->
                failure.everyWrong(seen -> rightStep(seen) > 0 && step(seen) > 0)
                    ? parabolic
                        ? new Vertices(Backtracking.of(failure.exercise())).find(failure)
                        : byConditions(failure)
                    : Optional.empty())
        .or(() -> parabolic ? Optional.empty() : SearchTrials.wrongChoice(failure));
  }

  private static Optional<Diagnosis> byConditions(Failure failure) {
    if (wantsWolfe(failure.rubric())) {
      return failure
          .ifEveryWrong("breaks-armijo", seen -> !ray(seen).meetsArmijo(step(seen)))
          .or(
              () ->
                  failure.ifEveryWrong(
                      "breaks-curvature",
                      seen ->
                          ray(seen).meetsArmijo(step(seen))
                              && !ray(seen).meetsCurvature(step(seen))))
          .or(
              () ->
                  failure.ifEveryWrong(
                      "breaks-strong-curvature",
                      seen ->
                          seen.input().demand() == LineSearchTopic.STRONG_WOLFE
                              && ray(seen).meetsWolfe(step(seen))));
    }
    return oneTrialOff(failure, "one-halving-late", 1)
        .or(() -> oneTrialOff(failure, "one-halving-early", -1))
        .or(() -> failure.ifEveryWrong("breaks-armijo", seen -> !ray(seen).meetsArmijo(step(seen))))
        .or(() -> failure.ifEveryWrong("step-too-short", seen -> step(seen) < rightStep(seen)));
  }

  /** It accepts only steps that are too short, and gives up only after passing over a good one. */
  private static Optional<Diagnosis> curvatureReversed(Failure failure) {
    boolean acceptsOnlyShortSteps =
        wantsWolfe(failure.first())
            && failure.wrong().stream().filter(seen -> step(seen) > 0).count() >= ENOUGH
            && failure.every(
                seen ->
                    step(seen) == 0
                        || (ray(seen).meetsArmijo(step(seen))
                            && !ray(seen).meetsCurvature(step(seen) * (1 - 1e-6))));
    return acceptsOnlyShortSteps && failure.rule().core()
        ? failure.ifEveryWrong(
            "curvature-reversed",
            seen -> step(seen) > 0 || trials(seen).stream().anyMatch(ray(seen)::meetsWolfe))
        : Optional.empty();
  }

  private static Optional<Diagnosis> oneTrialOff(Failure failure, String pattern, int trials) {
    double factor = Backtracking.of(failure.exercise()).power(trials);
    return failure.everyWrong(seen -> Closeness.same(step(seen), factor * rightStep(seen)))
        ? Optional.of(
            failure.say(
                pattern, "", worded(failure, "shrinking"), worded(failure, pattern + ".size")))
        : Optional.empty();
  }

  /** The first trial was to be shortened, and the second lies that much further on. */
  private static Optional<Diagnosis> movesOn(Failure failure) {
    // Trials that add up lie at 1 + shrink times the first, whatever factor the code shrinks by.
    List<Double> first = trials(failure.first());
    double ratio = first.size() > 1 ? first.get(1) / first.get(0) : 0;
    boolean movesOn =
        ratio > 1.001
            && ratio < 1.999
            && failure.everyWrong(
                seen -> {
                  List<Double> trials = trials(seen);
                  return trials.size() > 1
                      && (!wantsWolfe(seen) || !ray(seen).meetsArmijo(trials.get(0)))
                      && Math.abs(trials.get(1) / trials.get(0) - ratio) < 1e-6;
                });
    return movesOn
        ? Optional.of(failure.say("trials-move-on", "", Words.number(ratio)))
        : Optional.empty();
  }

  /** Says where a search gives up that should not. */
  private static Optional<Diagnosis> givesUp(Failure failure) {
    if (!failure.everyWrong(seen -> step(seen) == 0)) {
      return Optional.empty();
    }
    List<Double> trials = trials(failure.first());
    Ray phi = ray(failure.first());
    double first = phi.settings().initialStep();
    double shortest =
        failure.around().stream()
            .flatMap(seen -> trials(seen).stream())
            .mapToDouble(Math::abs)
            .min()
            .orElse(0);
    String form =
        !trials.isEmpty()
            ? "gives-up.later"
            : first < shortest ? "gives-up.too-short" : "gives-up.at-once";
    Object[] values = {
      failure.example(),
      Words.number(trials.isEmpty() ? first : trials.get(trials.size() - 1)),
      trials.size(),
      phi.settings().maxTrials(),
      Words.number(phi.slope(0)),
      Words.number(shortest)
    };
    return Optional.of(
        failure.say(
            "gives-up-early",
            "",
            failure.words(form + ".where", values),
            failure.words(form + ".example", values),
            failure.words(form + ".next")));
  }

  /** A Wolfe search that lengthens its step, but only so far, though every trial was too short. */
  private static Optional<Diagnosis> stopsGrowing(Failure failure) {
    if (!failure.everyWrong(
        seen ->
            wantsWolfe(seen)
                && !trials(seen).isEmpty()
                && trials(seen).stream()
                    .allMatch(
                        alpha ->
                            ray(seen).meetsArmijo(alpha) && !ray(seen).meetsCurvature(alpha)))) {
      return Optional.empty();
    }
    double grown = failure.around().stream().mapToDouble(SearchSteps::grownTo).max().orElse(0);
    double longest =
        failure.wrong().stream()
            .mapToDouble(seen -> trials(seen).get(trials(seen).size() - 1))
            .reduce(grown, Math::max);
    return grown > 0 && failure.everyWrong(seen -> rightStep(seen) > longest)
        ? Optional.of(
            failure.say(
                "stops-growing",
                "",
                Words.number(longest),
                failure.example(),
                Words.number(rightStep(failure.first())),
                worded(failure, "stops-growing.allowed")))
        : Optional.empty();
  }

  /** Returns the longest trial beyond the first, or 0 if there is none. */
  private static double grownTo(Observation seen) {
    List<Double> trials = trials(seen);
    return trials.stream().filter(alpha -> alpha > trials.get(0)).max(Double::compare).orElse(0.0);
  }
}
