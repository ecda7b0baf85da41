package optigrade.core.diagnose;

import static optigrade.core.diagnose.Observation.points;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import optigrade.api.Status;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;

/**
 * Code that puts a cap or a floor on one quantity, or adds a constant to it. The constant is worked
 * out from one wrong answer, and must then give every other answer.
 */
final class Clamps {
  private static final double TOLERANCE = 1e-6;

  private enum Form {
    CAP,
    FLOOR,
    ADDED;

    double used(double value, double constant) {
      return switch (this) {
        case CAP -> Math.min(value, constant);
        case FLOOR -> Math.max(value, constant);
        case ADDED -> value + constant;
      };
    }
  }

  private Clamps() {}

  static Optional<Diagnosis> find(Failure failure) {
    if (failure.everyWrong(seen -> seen.yours() instanceof Value.Points)) {
      // A loop that rejects steps limits their length by design, and its trace hides its count.
      return failure.rejectsSteps()
          ? Optional.empty()
          : iterations(failure).or(() -> stepLength(failure));
    }
    if (!failure.everyWrong(
        seen ->
            seen.hasRightShape()
                && !Entries.isComposite(seen.yours())
                && seen.yourNumbers().size() > 0)) {
      return Optional.empty();
    }
    Observation first = failure.first();
    Matrix error = Multiples.minus(first.yourNumbers(), 1, first.rightNumbers());
    for (InputSizes.Share share : InputSizes.of(first, failure).shares()) {
      InputSizes.Size size = share.size();
      double factor = 1 + Multiples.factor(error, share.part());
      double used = share.divided() ? size.value() / factor : size.value() * factor;
      for (Form form : Form.values()) {
        double constant = round(form == Form.ADDED ? used - size.value() : used);
        if (constant > 0
            && (form != Form.ADDED || share.divided())
            && explains(failure, seen -> predicted(seen, failure, size.name(), form, constant))) {
          return Optional.of(
              failure.say(
                  Failure.slug(form.name()), size.name(), size.words(), Words.number(constant)));
        }
      }
    }
    return Optional.empty();
  }

  /** People write constants of one or two digits. Any other is taken to be an accident. */
  private static double round(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number).round(new MathContext(2)).doubleValue()
        : 0;
  }

  private static boolean explains(Failure failure, Function<Observation, Matrix> predicted) {
    List<Observation> right =
        failure.aroundLike(failure.wrong()).stream().filter(Observation::right).toList();
    return failure.everyWrong(
            seen ->
                Multiples.minus(seen.yourNumbers(), 1, predicted.apply(seen)).largest()
                    <= TOLERANCE * seen.yourNumbers().largest())
        && !right.isEmpty()
        && right.stream().allMatch(seen -> seen.wouldBeRight(predicted.apply(seen)));
  }

  /** Returns the answer of code that is right but for this limit on the named size. */
  private static Matrix predicted(
      Observation seen, Failure failure, String name, Form form, double constant) {
    for (InputSizes.Share share : InputSizes.of(seen, failure).shares()) {
      double value = share.size().value();
      if (share.size().name().equals(name) && value > 0) {
        double used = form.used(value, constant);
        double factor = share.divided() ? value / used : used / value;
        return Multiples.minus(seen.rightNumbers(), 1 - factor, share.part());
      }
    }
    return seen.rightNumbers();
  }

  /** Every failing run is cut off after the same number of iterations, which no run exceeds. */
  private static Optional<Diagnosis> iterations(Failure failure) {
    int most = points(failure.first().yours()).size() - 1;
    boolean capped =
        most > 0
            && failure.everyWrong(
                seen ->
                    ((Value.Points) seen.yours()).status() == Status.ITERATION_LIMIT
                        && seen.agreement() == most + 1
                        && points(seen.yours()).size() == most + 1
                        && seen.input().call().loopStop() != null
                        && most + 1 < seen.input().stop().maxIterations())
            && failure.around().stream().allMatch(seen -> points(seen.yours()).size() <= most + 1);
    return capped
        ? Optional.of(
            failure.say(
                "iterations-capped",
                "",
                most,
                failure.first().input().stop().maxIterations(),
                failure.example()))
        : Optional.empty();
  }

  /**
   * The example's first wrong step points the right way and has a round length. Every run goes
   * wrong at its first step that should pass that length.
   */
  private static Optional<Diagnosis> stepLength(Failure failure) {
    Observation first = failure.first();
    if (!failure.everyWrong(
            seen -> seen.agreement() > 0 && seen.agreement() < points(seen.expected()).size())
        || !TraceShapes.isOffPath(first)
        || !points(first.yours())
            .get(first.agreement())
            .sameShape(points(first.expected()).get(0))) {
      return Optional.empty();
    }
    Matrix yours = TraceShapes.step(first.yours(), first.agreement());
    double length = round(yours.simple().normF());
    double factor = length / rightLength(first, first.agreement());
    Form form = factor < 1 ? Form.CAP : Form.FLOOR;
    boolean fits =
        length > 0
            && Multiples.minus(yours, factor, TraceShapes.step(first.expected(), first.agreement()))
                    .largest()
                <= 1e-4 * length
            && failure.everyWrong(
                seen -> form.used(rightLength(seen, seen.agreement()), length) == length)
            && failure.around().stream()
                .allMatch(
                    seen ->
                        IntStream.range(1, seen.agreement())
                            .mapToDouble(k -> rightLength(seen, k))
                            .allMatch(
                                norm -> Math.abs(form.used(norm, length) - norm) <= 1e-2 * length));
    return fits
        ? Optional.of(
            failure.say(
                form == Form.CAP ? "step-cap" : "step-floor",
                "",
                Words.number(length),
                failure.example()))
        : Optional.empty();
  }

  private static double rightLength(Observation seen, int k) {
    return TraceShapes.step(seen.expected(), k).simple().normF();
  }
}
