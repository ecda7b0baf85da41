package optigrade.core.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Clues.VariantAnswers;
import optigrade.core.recording.Digest;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.runner.protocol.Value;

/**
 * Finds the recorded combination of mistakes that answers as the student does. Each rule is matched
 * by itself, so a class may have more mistakes than any one combination.
 */
final class KnownMistakes {
  /**
   * Which of one input's recorded answers are the student's, and which are right.
   *
   * @param core whether the input belongs to a core rule
   */
  private record Comparison(Observation seen, boolean core, BitSet students, BitSet right) {
    boolean agrees(VariantAnswers combination) {
      return students.get(combination.answers().get(seen.index()));
    }

    /**
     * A combination may be right where the student is wrong, through a further mistake. It may not
     * be wrong where the student is right, nor wrong in another way on a core rule.
     */
    boolean allows(VariantAnswers combination) {
      return agrees(combination)
          || (seen.wrong()
              && (!core || seen.neverEnds() || right.get(combination.answers().get(seen.index()))));
    }
  }

  /** So many wrong answers must show a mistake, where other calls of the rule never ended. */
  private static final int ENOUGH = 2;

  private final TopicPatterns topic;
  private final Clues clues;
  private final List<Comparison> comparisons = new ArrayList<>();

  KnownMistakes(TopicPatterns topic, Rubric rubric, Clues clues, List<Observation> observations) {
    this.topic = topic;
    this.clues = clues;
    for (Observation seen : observations) {
      if (seen.input().inRange()) {
        continue;
      }
      List<String> digests = clues.cases().get(seen.index()).digests();
      boolean core =
          rubric.rules().stream()
              .anyMatch(rule -> rule.core() && rule.id().equals(seen.input().rule()));
      comparisons.add(
          new Comparison(
              seen,
              core,
              matching(digests, seen.digest()),
              matching(digests, Digest.of(seen.expected(), seen.input()))));
    }
  }

  private static BitSet matching(List<String> digests, Digest digest) {
    BitSet matching = new BitSet();
    for (int i = 0; i < digests.size(); i++) {
      matching.set(i, digest.matches(digests.get(i)));
    }
    return matching;
  }

  /**
   * Returns the mistakes of the combination that gives all of the student's answers to a rule, or
   * none. Of several, it takes the one that adds the fewest to those named already, and then the
   * one that agrees with the most answers elsewhere.
   */
  List<String> explain(Rule rule, Set<String> named) {
    List<Comparison> own =
        comparisons.stream()
            .filter(comparison -> comparison.seen().input().rule().equals(rule.id()))
            .toList();
    // All endless code answers alike, so on ordinary inputs that says nothing about the mistake.
    List<Comparison> ended =
        own.stream().filter(comparison -> !comparison.seen().neverEnds()).toList();
    if (own.isEmpty()) {
      return List.of();
    }
    List<String> exact = rule.core() && ended.size() < own.size() ? List.of() : match(own, named);
    return exact.isEmpty()
            && ended.size() < own.size()
            && ended.stream().filter(comparison -> comparison.seen().wrong()).count() >= ENOUGH
        ? match(ended, named)
        : exact;
  }

  private List<String> match(List<Comparison> own, Set<String> named) {
    // Code that never gets past its first trial or step can be made of many pairs of mistakes.
    boolean idle =
        own.stream()
            .allMatch(comparison -> comparison.core() && topic.stopsAtOnce(comparison.seen()));
    return clues.variants().stream()
        .filter(combination -> !idle || combination.mistakes().size() == 1)
        .filter(combination -> own.stream().allMatch(comparison -> comparison.agrees(combination)))
        .filter(
            combination ->
                comparisons.stream().allMatch(comparison -> comparison.allows(combination)))
        .filter(
            combination ->
                !(own.get(0).seen().expected() instanceof Value.Word)
                    || combination.mistakes().stream()
                        .noneMatch(mistake -> isContradicted(mistake, named)))
        .min(
            Comparator.comparingLong(
                    (VariantAnswers combination) ->
                        combination.mistakes().stream()
                            .filter(mistake -> !named.contains(mistake))
                            .count())
                .thenComparingInt(combination -> combination.mistakes().size())
                .thenComparingLong(
                    combination ->
                        comparisons.stream()
                            .filter(comparison -> !comparison.agrees(combination))
                            .count()))
        .map(VariantAnswers::mistakes)
        .orElse(List.of());
  }

  /**
   * Returns whether a mistake can be made in a method that returns numbers, and the student's is
   * wrong in another way. A few verdicts match by accident more easily than numbers do.
   */
  private boolean isContradicted(String mistake, Set<String> named) {
    return !named.contains(mistake)
        && clues.variants().stream()
            .filter(combination -> combination.mistakes().equals(List.of(mistake)))
            .anyMatch(
                combination ->
                    comparisons.stream()
                        .anyMatch(
                            comparison ->
                                comparison.core()
                                    && comparison.seen().wrong()
                                    && comparison.seen().expected() instanceof Value.Numbers
                                    && !comparison
                                        .right()
                                        .get(
                                            combination.answers().get(comparison.seen().index()))));
  }

  /** Returns whether a mistake by itself gives the student's answer to an input. */
  boolean shows(String mistake, Observation seen) {
    return comparisons.stream()
        .filter(comparison -> comparison.seen().index() == seen.index())
        .anyMatch(
            comparison ->
                clues.variants().stream()
                    .anyMatch(
                        combination ->
                            combination.mistakes().equals(List.of(mistake))
                                && comparison.agrees(combination)));
  }
}
