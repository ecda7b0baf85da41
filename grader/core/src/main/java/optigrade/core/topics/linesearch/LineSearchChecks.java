package optigrade.core.topics.linesearch;

import java.util.List;
import java.util.Optional;
import optigrade.core.check.Relation;
import optigrade.core.check.TopicChecks;
import optigrade.core.check.TopicProperties;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.core.recording.Demand;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/** Says what is wrong with a line search's step. */
final class LineSearchChecks implements TopicChecks {
  private static final Texts TEXTS = new Texts(LineSearchChecks.class, "checks");

  @Override
  public List<Class<? extends TopicProperties>> properties() {
    return List.of(LineSearchProperties.class);
  }

  @Override
  public Optional<String> problem(Observation seen) {
    double yours = TopicProperties.number(seen.yours());
    double right = TopicProperties.number(seen.expected());
    return Optional.of(
        seen.input().demand() == Demand.EQUAL
            ? TEXTS.get(
                right == 0 ? "step.not-zero" : "step",
                Words.apart(yours, right),
                Words.apart(right, yours))
            : brokenCondition(new Ray((Step) seen.input().call()), yours));
  }

  private static String brokenCondition(Ray phi, double yours) {
    String key =
        yours == 0
            ? "zero"
            : yours < 0 || Double.isNaN(yours)
                ? "not-positive"
                : !phi.isFinite(yours)
                    ? "not-finite"
                    : !phi.meetsArmijo(yours)
                        ? "armijo"
                        : phi.meetsCurvature(yours) ? "strong-curvature" : "curvature";
    return TEXTS.get(
        "wolfe." + key,
        Words.number(yours),
        Words.number(phi.value(yours)),
        Words.number(phi.bound(yours)),
        Words.number(phi.slope(yours)),
        Words.number(phi.settings().c2() * phi.slope(0)),
        Words.number(-phi.settings().c2() * phi.slope(0)));
  }

  @Override
  public Relation relation(Exercise exercise, Case input) {
    return wolfe(exercise);
  }

  static Relation wolfe(Exercise exercise) {
    boolean strong = StepCondition.of(exercise) == StepCondition.STRONG_WOLFE;
    return new Relation(LineSearchChecks.class, strong ? "strong-wolfe" : "wolfe");
  }

  @Override
  public List<Double> trials(Call call, Reply reply) {
    return Ray.trials(call, reply);
  }
}
