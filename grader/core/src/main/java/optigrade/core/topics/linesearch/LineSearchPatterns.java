package optigrade.core.topics.linesearch;

import static optigrade.core.topics.linesearch.Searches.initialStep;
import static optigrade.core.topics.linesearch.Searches.ray;
import static optigrade.core.topics.linesearch.Searches.rightStep;
import static optigrade.core.topics.linesearch.Searches.step;
import static optigrade.core.topics.linesearch.Searches.trials;
import static optigrade.core.topics.linesearch.Searches.wantsWolfe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import optigrade.core.diagnose.AnyAlgorithm;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Rubric;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;

/** What a search's steps and trials say about its mistake. */
final class LineSearchPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(LineSearchPatterns.class, "patterns");

  /** One input can resemble anything. */
  private static final int ENOUGH = 3;

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public TopicPatterns forOwnSolution() {
    return new AnyAlgorithm(this) {
      @Override
      public Optional<Diagnosis> cause(Failure failure) {
        return LineSearchPatterns.this.cause(failure);
      }

      @Override
      public void kinds(Observation seen, InputKinds kinds) {
        kinds.add("not-downhill", ray(seen).slope(0) >= 0);
        kinds.add("trial-not-finite", !ray(seen).isFinite(initialStep(seen)));
        kinds.addGeneral(seen);
      }
    };
  }

  @Override
  public Optional<Diagnosis> cause(Failure failure) {
    return failure.rule().core()
            && failure.wrong().size() >= ENOUGH
            && failure.every(seen -> Closeness.same(step(seen), initialStep(seen)))
        ? Optional.of(failure.say("initial-step-returned", ""))
        : Optional.empty();
  }

  @Override
  public Optional<Diagnosis> symptom(Failure failure) {
    return SearchSteps.find(failure);
  }

  /** Such steps are one halving off. */
  @Override
  public boolean explainsFactor(double factor) {
    return factor == 0.5 || factor == 2;
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Step call = seen.call(Step.class);
    sizes.count("variables", call.x().rows());
    if (rightStep(seen) > 0) {
      sizes.add("right-step", rightStep(seen));
    }
    sizes.add("initial-step", initialStep(seen));
    sizes.add("slope", ray(seen).slope(0));
    sizes.add("d", call.d().simple().normF());
    sizes.add("x", call.x().simple().normF());
    if (!wantsWolfe(seen) && !isATrial(failure.first(), Backtracking.of(failure.exercise()))) {
      sizes.multiplies("right-step", seen.rightNumbers());
    }
  }

  /** A step that backtracking reaches may be a round number without any limit in the code. */
  private static boolean isATrial(Observation seen, Backtracking search) {
    double i = search.trialsFor(initialStep(seen) / step(seen));
    return Math.abs(i - Math.rint(i)) < 1e-9;
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Ray phi = ray(seen);
    double first = initialStep(seen);
    kinds.add("not-downhill", phi.slope(0) >= 0);
    kinds.add("trial-not-finite", !phi.isFinite(first));
    kinds.add("first-trial-too-long", phi.slope(0) < 0 && !phi.meetsArmijo(first));
    kinds.add("first-trial-too-short", phi.isTooShort(first));
    kinds.addVariables(seen.call(Step.class).x().rows());
  }

  @Override
  public boolean stopsAtOnce(Observation seen) {
    return trials(seen).size() <= 1;
  }

  @Override
  public Optional<Function<Failure, Optional<String>>> recogniser(
      Rubric rubric, List<Observation> asked) {
    return wantsWolfe(rubric)
        ? Optional.of(failure -> WolfeMistakes.find(failure, asked))
        : Optional.empty();
  }
}
