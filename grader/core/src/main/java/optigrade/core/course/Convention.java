package optigrade.core.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import optigrade.core.topics.Topic;
import optigrade.core.topics.Topics;
import org.jspecify.annotations.Nullable;

/**
 * A choice on which textbooks differ. Each is a constant of its topic. A value is a word or a
 * number, spelt as in a course file.
 *
 * @param usual the value of a course that does not choose
 * @param numbers the numbers that it may be, besides the words
 */
public record Convention(String key, String usual, List<String> words, @Nullable Numbers numbers) {
  /** Filled on first use, since the topics make their conventions while they are loaded. */
  private static final class Known {
    static final Map<String, Convention> BY_KEY =
        Topics.all(Topic::conventions).stream()
            .collect(Collectors.toUnmodifiableMap(Convention::key, convention -> convention));
  }

  /** The numbers from least to most, or only the whole ones among them. */
  public record Numbers(double least, double most, boolean whole) {
    /** An upper end beyond this is not worth naming. */
    private static final double OPEN_ENDED = 1e100;

    String inWords() {
      return (whole ? "a whole number from " : "a number from ")
          + spelt(least)
          + (most > OPEN_ENDED ? " up" : " to " + spelt(most));
    }
  }

  /** Returns a choice between words, of which the first is the usual one. */
  public static Convention words(String key, String... words) {
    return new Convention(key, words[0], List.of(words), null);
  }

  public static Convention number(String key, double usual, double least, double most) {
    return new Convention(key, spelt(usual), List.of(), new Numbers(least, most, false));
  }

  public Convention or(Numbers allowed) {
    return new Convention(key, usual, words, allowed);
  }

  public static Optional<Convention> withKey(String key) {
    return Optional.ofNullable(Known.BY_KEY.get(key));
  }

  /** Returns a number as a value: 0.8, or 5. */
  public static String spelt(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns a value for people to read: one third is 1/3. */
  public static String shown(String value) {
    for (int below = 3; below <= 12 && value.matches("0\\.\\d{10,}"); below++) {
      long above = Math.round(Double.parseDouble(value) * below);
      if (value.equals(spelt((double) above / below))) {
        return above + "/" + below;
      }
    }
    return value;
  }

  /** Returns whether a course may choose this number. */
  boolean allows(double number) {
    return numbers != null
        && number >= numbers.least()
        && number <= numbers.most()
        && (!numbers.whole() || number == Math.rint(number));
  }

  /** Returns the value that an exercise has. */
  public String of(Exercise exercise) {
    return exercise.conventions().getOrDefault(key, usual);
  }

  public boolean is(String word, Exercise exercise) {
    if (!words.contains(word)) {
      throw new IllegalArgumentException(key + " is never " + word);
    }
    return of(exercise).equals(word);
  }

  /** Returns an exercise's value, unless that is a word. */
  public OptionalDouble number(Exercise exercise) {
    String value = of(exercise);
    return words.contains(value)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(value));
  }

  String read(CourseEntry entry) {
    if (numbers == null || (!words.isEmpty() && entry.isWord())) {
      if (numbers != null && Spelling.nearest(entry.text(), words).isEmpty()) {
        throw entry.refuse(
            "\"%s\" is not known. The choices are: %s, or %s."
                .formatted(entry.text(), String.join(", ", words), numbers.inWords()));
      }
      return entry.choice(words, word -> word);
    }
    return spelt(
        numbers.whole()
            ? entry.whole((int) numbers.least(), (int) numbers.most())
            : entry.number(numbers.least(), numbers.most()));
  }
}
