package optigrade.core.topics.update;

import java.util.List;
import java.util.Optional;
import optigrade.core.check.Relation;
import optigrade.core.check.TopicChecks;
import optigrade.core.check.TopicProperties;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.core.recording.Closeness;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Value;

/** Says when an update changes a matrix that it should keep, or keeps one that it should change. */
final class UpdateChecks implements TopicChecks {
  private static final Texts TEXTS = new Texts(UpdateChecks.class, "checks");

  @Override
  public List<Class<? extends TopicProperties>> properties() {
    return List.of(UpdateProperties.class);
  }

  @Override
  public Optional<String> problem(Observation seen) {
    if (seen.input().call() instanceof Apply apply
        && seen.yours() instanceof Value.Numbers yours
        && yours.matrix().sameShape(apply.matrix())
        && Double.isFinite(yours.matrix().largest())) {
      if (seen.expected().equals(new Value.Numbers(apply.matrix()))) {
        return Optional.of(TEXTS.get("not-skipped"));
      }
      if (Closeness.same(yours.matrix(), apply.matrix())) {
        return Optional.of(TEXTS.get("skipped"));
      }
    }
    return Optional.empty();
  }

  @Override
  public Relation relation(Exercise exercise, Case input) {
    return new Relation(UpdateChecks.class, "changed");
  }
}
