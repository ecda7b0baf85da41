package optigrade.core.diagnose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import optigrade.core.recording.Rubric;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/**
 * What a topic adds to the diagnoses that the engine infers for any role. A topic with nothing to
 * add overrides nothing. A diagnosis must be true of every failing input that it speaks of.
 */
public interface TopicPatterns {
  /**
   * Returns the files that word its patterns, terms, altered arguments, sizes and kinds. They are
   * read in order and before {@code inferred.properties}, so they can reword a general pattern.
   */
  default List<Texts> texts() {
    return List.of();
  }

  /**
   * Returns the patterns that hold for an instructor's own solution, whose algorithm is unknown.
   */
  default TopicPatterns forOwnSolution() {
    return new AnyAlgorithm(this);
  }

  /** Finds a mistake that gives every wrong answer exactly. It is sought before any symptom. */
  default Optional<Diagnosis> cause(Failure failure) {
    return Optional.empty();
  }

  /** Finds something that all wrong answers share, such as a condition that they break. */
  default Optional<Diagnosis> symptom(Failure failure) {
    return Optional.empty();
  }

  /** Finds a guard whose test errs in one direction only. It is sought when nothing else fits. */
  default Optional<Diagnosis> guard(Failure failure) {
    return Optional.empty();
  }

  /** States an input's sizes, those that code most often limits first. */
  default void sizes(Observation seen, Failure failure, InputSizes sizes) {
    sizes.addGeneral(seen);
  }

  /** States the kinds that an input is of, the most telling first. */
  default void kinds(Observation seen, InputKinds kinds) {
    kinds.addGeneral(seen);
  }

  /** Returns the parts of a matrix to which wrong entries may be confined, the smallest first. */
  default List<Blocks.Block> blocks(Observation seen) {
    return Blocks.general(seen);
  }

  /** Returns whether its own patterns say more of answers that are all off by this factor. */
  default boolean explainsFactor(double factor) {
    return false;
  }

  /** Returns the norm that a loop holds against its tolerance at a point, if that is known. */
  default OptionalDouble residual(Observation seen, SimpleMatrix point) {
    return seen.function().stream().mapToDouble(f -> f.gradient(point).normF()).findFirst();
  }

  /** Returns more values that a loop may hand to a part by mistake, by their names in the texts. */
  default Map<String, SimpleMatrix> atHand(Observation seen, Handovers.Iteration iteration) {
    return Map.of();
  }

  /** Returns whether the code ended after one trial or step, which many mistakes lead to alike. */
  default boolean stopsAtOnce(Observation seen) {
    return seen.yours() instanceof Value.Points trace && trace.points().size() <= 2;
  }

  /**
   * Returns what names the known mistake behind a failure, if the exercise leaves its algorithm
   * free. Recorded wrong answers cannot be matched then.
   *
   * @param asked the inputs of all rules
   */
  default Optional<Function<Failure, Optional<String>>> recogniser(
      Rubric rubric, List<Observation> asked) {
    return Optional.empty();
  }
}
