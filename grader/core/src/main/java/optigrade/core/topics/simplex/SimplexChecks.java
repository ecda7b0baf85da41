package optigrade.core.topics.simplex;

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

/** Says which move the student made, and which is expected. */
final class SimplexChecks implements TopicChecks {
  private static final Texts TEXTS = new Texts(SimplexChecks.class, "checks");

  @Override
  public List<Class<? extends TopicProperties>> properties() {
    return List.of(SimplexProperties.class);
  }

  @Override
  public Optional<String> problem(Observation seen) {
    MoveSimplex call = seen.call(MoveSimplex.class);
    int vertices = Simplices.of(seen.yours()).size();
    if (vertices != call.simplex().size()) {
      return Optional.of(TEXTS.get("count", vertices, call.simplex().size()));
    }
    SimplexMove yours = SimplexMove.of(call, seen.yours());
    SimplexMove right = SimplexMove.of(call, seen.expected());
    return Optional.of(
        yours == right
            ? TEXTS.get("places")
            : TEXTS.get("move", TEXTS.get("move." + yours), TEXTS.get("move." + right)));
  }

  @Override
  public Relation relation(Exercise exercise, Case input) {
    return new Relation(
        SimplexChecks.class,
        input.tolerance() > Closeness.TOLERANCE ? "near-vertices" : "same-vertices");
  }
}
