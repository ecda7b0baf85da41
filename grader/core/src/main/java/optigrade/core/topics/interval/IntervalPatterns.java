package optigrade.core.topics.interval;

import java.util.List;
import java.util.Optional;
import optigrade.api.Interval;
import optigrade.core.diagnose.Blocks;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Answer;

/** Intervals that are nearly right, or that are narrowed too often or too seldom. */
final class IntervalPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(IntervalPatterns.class, "patterns");

  /** A ratio with three right digits moves the ends by less than this share of the start. */
  private static final double DRIFT = 2e-4;

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public Optional<Diagnosis> symptom(Failure failure) {
    if (!failure.everyWrong(seen -> seen.input().call() instanceof Narrow)) {
      return Optional.empty();
    }
    return failure
        .ifEveryWrong(
            "stops-early", seen -> holds(seen.yours(), seen.expected()) && narrowings(seen) < -0.5)
        .or(
            () ->
                failure.ifEveryWrong(
                    "stops-late",
                    seen -> holds(seen.expected(), seen.yours()) && narrowings(seen) > 0.5))
        .or(() -> failure.ifEveryWrong("ends-drift", IntervalPatterns::drifts));
  }

  /** Returns whether one answer's interval has the other's inside it. */
  private static boolean holds(Answer outer, Answer inner) {
    Interval wide = Ends.of(outer);
    Interval narrow = Ends.of(inner);
    double slack = IntervalTopic.END_TOLERANCE * Ends.width(wide);
    return wide.lower() - slack <= narrow.lower() && narrow.upper() <= wide.upper() + slack;
  }

  /** Returns how many narrowings more than expected the student's width amounts to. */
  private static double narrowings(Observation seen) {
    return Math.log(Ends.width(Ends.of(seen.yours())) / Ends.width(Ends.of(seen.expected())))
        / Math.log(Narrow.RATIO);
  }

  private static boolean drifts(Observation seen) {
    return Ends.apart(Ends.of(seen.yours()), Ends.of(seen.expected()))
        <= DRIFT * Ends.width(seen.call(Narrow.class).start());
  }

  @Override
  public List<Blocks.Block> blocks(Observation seen) {
    return List.of();
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    if (seen.input().call() instanceof Narrow call) {
      sizes.count("narrowings", call.narrowings());
      sizes.add("width", call.width());
      sizes.add("start-width", Ends.width(call.start()));
      sizes.add("end", seen.rightNumbers().largest());
      sizes.add("value", call.valueAt(Ends.of(seen.expected()).lower()));
    }
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    if (seen.input().call() instanceof Narrow call) {
      kinds.add("lower-not-zero", call.start().lower() != 0);
      kinds.add("lower-negative", call.start().lower() < 0);
      kinds.add("several-narrowings", call.narrowings() > 1);
    }
  }
}
