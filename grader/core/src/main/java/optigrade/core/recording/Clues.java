package optigrade.core.recording;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Matrix;

/**
 * What diagnoses one exercise. It is read only when that exercise fails.
 *
 * @param cases one for each case of the exercise's {@link Rubric}, in its order
 * @param variants the known mistakes and their likely combinations, the simplest first
 * @param messages what a student reads of each known mistake, by its id
 */
public record Clues(
    List<Clue> cases,
    List<VariantAnswers> variants,
    Map<String, Message> messages,
    Textbooks textbooks) {
  /** Recordings before version 3 have no messages and no textbooks. */
  public Clues {
    messages = Objects.requireNonNullElse(messages, Map.of());
    textbooks = Objects.requireNonNullElse(textbooks, Textbooks.NONE);
  }

  public Clues(List<Clue> cases, List<VariantAnswers> variants, Map<String, Message> messages) {
    this(cases, variants, messages, Textbooks.NONE);
  }

  public Clues with(Textbooks others) {
    return new Clues(cases, variants, messages, others);
  }

  /**
   * What is known about one input.
   *
   * @param terms the formula's terms, which add up to the right answer
   * @param others digests of the right answers of the other exercises of this role, by exercise id
   * @param altered digests of the right answers to altered arguments, by the alteration's name
   * @param log what the reference's loop handed to its parts
   * @param digests the distinct answers of the variants, as {@link Digest#text}
   */
  public record Clue(
      List<Term> terms,
      Map<String, String> others,
      Map<String, String> altered,
      List<Exchange> log,
      List<String> digests) {}

  /** What a student reads of a known mistake. {0} stands for the methods that have it. */
  public record Message(String problem, String evidence, String next) {
    /** Returns the message with these words for {0}. */
    public Message about(String methods) {
      return new Message(
          problem.replace("{0}", methods),
          evidence.replace("{0}", methods),
          next.replace("{0}", methods));
    }
  }

  /** One term of a formula, with its sign. */
  public record Term(String name, Matrix value) {}

  /**
   * A solver with some mistakes in it.
   *
   * @param answers for each case outside the guard {@code range}, the index of its answer in {@link
   *     Clue#digests}
   */
  public record VariantAnswers(List<String> mistakes, List<Integer> answers) {}

  /** Returns whether this mistake is in the catalogue. */
  public boolean knows(String mistake) {
    return variants.stream().anyMatch(variant -> variant.mistakes().contains(mistake));
  }

  /**
   * Returns these clues as they would be had nobody thought of this mistake, or of any textbook.
   */
  public Clues without(String mistake) {
    return new Clues(
        cases,
        variants.stream().filter(variant -> !variant.mistakes().contains(mistake)).toList(),
        messages);
  }

  /** Returns what a student reads of a mistake that these clues {@link #knows know}. */
  public Message message(String mistake) {
    return Objects.requireNonNull(messages.get(mistake), mistake);
  }

  /** Returns these clues with other messages, and without the mistakes that then have none. */
  Clues withMessages(Map<String, Message> others) {
    return new Clues(
        cases,
        variants.stream().filter(known -> others.keySet().containsAll(known.mistakes())).toList(),
        others);
  }
}
