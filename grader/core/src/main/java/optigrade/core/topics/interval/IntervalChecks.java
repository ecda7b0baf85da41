package optigrade.core.topics.interval;

import java.util.List;
import java.util.Optional;
import optigrade.core.check.Relation;
import optigrade.core.check.TopicChecks;
import optigrade.core.check.TopicProperties;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/** Says what is wrong with an interval, or with the number of evaluations. */
final class IntervalChecks implements TopicChecks {
  private static final Texts TEXTS = new Texts(IntervalChecks.class, "checks");

  @Override
  public List<Class<? extends TopicProperties>> properties() {
    return List.of(IntervalProperties.class);
  }

  @Override
  public Optional<String> problem(Observation seen) {
    if (seen.input().call() instanceof CountEvaluations count) {
      return Optional.of(
          TEXTS.get(
              "evaluations",
              Words.number(TopicProperties.number(seen.yours())),
              count.search().narrowings(),
              count.allowed()));
    }
    double yours = Ends.width(Ends.of(seen.yours()));
    double right = Ends.width(Ends.of(seen.expected()));
    String key =
        !Double.isFinite(yours)
            ? "not-finite"
            : yours < 0
                ? "reversed"
                : Math.abs(yours - right) <= IntervalTopic.END_TOLERANCE * right
                    ? "elsewhere"
                    : "width";
    return Optional.of(TEXTS.get(key, Words.number(yours), Words.number(right)));
  }

  @Override
  public Relation relation(Exercise exercise, Case input) {
    return new Relation(
        IntervalChecks.class, input.call() instanceof Narrow ? "same-ends" : "evaluations");
  }

  @Override
  public List<Double> trials(Call call, Reply reply) {
    return reply.log().stream()
        .flatMap(exchange -> exchange.arguments().stream())
        .filter(point -> point.size() == 1)
        .map(point -> point.get(0))
        .toList();
  }
}
