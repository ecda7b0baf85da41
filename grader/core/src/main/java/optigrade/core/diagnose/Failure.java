package optigrade.core.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import optigrade.cases.Clues;
import optigrade.cases.Rule;
import optigrade.cases.Sheet;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;

/**
 * One failed rule, as a pattern is sought in it.
 *
 * @param all the rule's answered inputs
 * @param around those, and the inputs of the core rules that it needs, which were all right
 */
record Failure(
    Rule rule, Sheet sheet, Clues clues, List<Observation> all, List<Observation> around) {
  private static final Texts TEXTS = new Texts("inferred");

  List<Observation> wrong() {
    return all.stream().filter(Observation::wrong).toList();
  }

  boolean everyWrong(Predicate<Observation> holds) {
    return wrong().stream().allMatch(holds);
  }

  /** Returns whether the right answers fit a pattern too, as they must if it is a formula. */
  boolean every(Predicate<Observation> holds) {
    return all.stream().allMatch(holds);
  }

  Observation first() {
    return wrong().get(0);
  }

  Clues.Clue clue(Observation observation) {
    return clues.cases().get(observation.index());
  }

  /** Returns the words for a term, a block, an argument or a kind of input. */
  static String words(String key) {
    return TEXTS.get(key);
  }

  /**
   * Returns a diagnosis. In its sentences {0} is the rule, {1} says on which inputs it holds, and
   * the values follow.
   *
   * @param detail what makes its id more exact than the pattern's name; may be empty
   */
  Diagnosis say(String pattern, String detail, Object... values) {
    int wrong = wrong().size();
    String inputs = TEXTS.get(wrong == 1 ? "inputs.one" : "inputs.all", rule.id(), wrong);
    Object[] all = Stream.concat(Stream.of(rule.id(), inputs), Arrays.stream(values)).toArray();
    return Diagnosis.of(
        detail.isEmpty() ? pattern : pattern + "-" + detail,
        Diagnosis.Kind.INFERRED,
        TEXTS.get(pattern + ".problem", all),
        TEXTS.get(pattern + ".evidence", all),
        TEXTS.get(pattern + ".next", all));
  }

  /** Returns the pattern's diagnosis if it holds for every failing input. */
  Optional<Diagnosis> ifEveryWrong(String pattern, Predicate<Observation> holds) {
    return everyWrong(holds) ? Optional.of(say(pattern, "")) : Optional.empty();
  }
}
