package optigrade.core.diagnose;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.diagnose.InputSizes.Size;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Words;

/** Where code stops being right: the sizes that set its failing inputs apart from the others. */
final class Extremes {
  private static final int MOST_NAMED = 2;

  /** A narrower gap than this factor is taken to be an accident. */
  private static final double WIDE = 1.5;

  /**
   * A size in which every failing input lies beyond some others.
   *
   * @param wrong the failing inputs' nearest value
   * @param right the others' furthest value
   */
  private record Gap(Size size, double wrong, double right) {
    String say(Failure failure, String form) {
      return failure.words(
          "gap." + form + (wrong > right ? ".above" : ".below"),
          size.words(),
          Words.apart(wrong, right),
          Words.apart(right, wrong));
    }
  }

  private Extremes() {}

  /**
   * Returns a diagnosis of where the code goes wrong, for when nothing says how.
   *
   * @param alone whether all other rules hold, so that the example's sizes must be to blame
   */
  static Optional<Diagnosis> find(Failure failure, boolean alone) {
    List<Gap> gaps = gaps(failure, failure.wrong(), Observation::right);
    if (!gaps.isEmpty()) {
      return Optional.of(
          failure.say(
              "beyond",
              gaps.get(0).size().name(),
              clauses(failure, gaps, "where"),
              clauses(failure, gaps, "passing")));
    }
    List<Gap> unusual =
        gaps(
            failure,
            List.of(failure.first()),
            seen -> !seen.input().rule().equals(failure.rule().id()));
    return unusual.isEmpty() || !alone
        ? Optional.empty()
        : Optional.of(failure.say("unusual", "", sentences(failure, unusual, "example")));
  }

  /** Adds to a diagnosis what sets the failing inputs apart, if anything does. */
  static Diagnosis addTo(Diagnosis found, Failure failure) {
    List<Gap> gaps = gaps(failure, failure.wrong(), Observation::right);
    return gaps.isEmpty() ? found : Failure.withEvidence(found, sentences(failure, gaps, "all"));
  }

  private static List<Gap> gaps(
      Failure failure, List<Observation> wrong, Predicate<Observation> others) {
    List<Map<String, Size>> failing =
        wrong.stream().map(seen -> InputSizes.of(seen, failure).byName()).toList();
    List<Map<String, Size>> passing =
        failure.aroundLike(wrong).stream()
            .filter(others)
            .map(seen -> InputSizes.of(seen, failure).byName())
            .toList();
    List<Gap> gaps = new ArrayList<>();
    for (Size size : failing.get(0).values()) {
      DoubleSummaryStatistics bad = span(failing, size);
      DoubleSummaryStatistics good = span(passing, size);
      if (bad.getCount() == failing.size() && good.getCount() > 0 && gaps.size() < MOST_NAMED) {
        if (bad.getMin() > WIDE * good.getMax()) {
          gaps.add(new Gap(size, bad.getMin(), good.getMax()));
        } else if (WIDE * bad.getMax() < good.getMin() && !size.count()) {
          gaps.add(new Gap(size, bad.getMax(), good.getMin()));
        }
      }
    }
    return gaps;
  }

  private static DoubleSummaryStatistics span(List<Map<String, Size>> inputs, Size size) {
    return inputs.stream()
        .flatMap(sizes -> Stream.ofNullable(sizes.get(size.name())))
        .mapToDouble(Size::value)
        .summaryStatistics();
  }

  private static String clauses(Failure failure, List<Gap> gaps, String form) {
    return Words.list(gaps.stream().map(gap -> gap.say(failure, form)).toList());
  }

  private static String sentences(Failure failure, List<Gap> gaps, String form) {
    return failure.words(
        "gaps." + form,
        gaps.stream().map(gap -> gap.say(failure, "apart")).collect(Collectors.joining("; ")));
  }
}
