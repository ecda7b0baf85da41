package optigrade.core.topics.simplex;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import optigrade.core.diagnose.Blocks;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;

/** Steps that make one and the same wrong move, and the moves on which a step goes wrong. */
final class SimplexPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(SimplexPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public Optional<Diagnosis> symptom(Failure failure) {
    return Stream.of(SimplexMove.OTHER_POINT, SimplexMove.OTHER_VERTEX, SimplexMove.UNCHANGED)
        .flatMap(
            move ->
                failure
                    .ifEveryWrong(
                        Failure.slug(move.name()),
                        seen -> SimplexMove.of(seen.call(MoveSimplex.class), seen.yours()) == move)
                    .stream())
        .findFirst()
        .map(failure::andWhen);
  }

  /** The order of the vertices is free, so no place in the list means anything. */
  @Override
  public List<Blocks.Block> blocks(Observation seen) {
    return List.of();
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    MoveSimplex call = seen.call(MoveSimplex.class);
    sizes.count("variables", call.simplex().size() - 1);
    sizes.add("extent", Simplices.extent(call.simplex()));
    sizes.add("x", call.worst().simple().normF());
    sizes.add("value", call.valueAt(call.worst()));
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    MoveSimplex call = seen.call(MoveSimplex.class);
    String move = Failure.slug(SimplexMove.of(call, seen.expected()).name());
    kinds.add(move, TEXTS.has("kind." + move));
    kinds.add("unsorted", !call.ranked().equals(call.simplex()));
    kinds.addVariables(call.simplex().size() - 1);
  }
}
