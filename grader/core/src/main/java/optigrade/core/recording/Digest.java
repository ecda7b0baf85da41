package optigrade.core.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import optigrade.core.topics.Topics;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;

/**
 * An answer boiled down to its form and one weighted sum, which is enough to recognise it and small
 * enough to record for thousands of combinations of mistakes.
 *
 * @param scale the largest entry, by which the sum's rounding is measured
 */
public record Digest(String form, double sum, double scale) {
  private static final double TOLERANCE = 1e-7;

  /** Returns the digest of as much of the answer as the case looks at. */
  public static Digest of(Answer answer, Case input) {
    return Topics.of(input.call()).digest(answer, input);
  }

  /** Returns a digest that all answers of one sort share. */
  public static Digest named(String form) {
    return new Digest(form, 0, 0);
  }

  /** Returns the digest of an answer's own numbers. */
  public static Digest plain(Answer answer, Case input) {
    if (answer instanceof Value.Scalar scalar) {
      return of("", List.of(Matrix.column(scalar.value())));
    }
    if (answer instanceof Value.Numbers numbers) {
      Matrix matrix = numbers.matrix();
      return of(matrix.rows() + "x" + matrix.columns(), List.of(matrix));
    }
    if (answer instanceof Value.Points trace) {
      List<Matrix> points = trace.points();
      if (input.demand() == Demand.SAME_START && points.size() >= input.gradedPoints()) {
        return ofPoints("", points.subList(0, input.gradedPoints()));
      }
      return ofPoints(trace.status().name().substring(0, 2) + points.size(), points);
    }
    if (answer instanceof Value.Word word) {
      return named(word.name());
    }
    if (answer instanceof Fault fault) {
      return named(fault.cause().name());
    }
    List<Matrix> parts = Closeness.matrices(answer);
    return ofPoints("[" + parts.size() + "]", parts);
  }

  /** A point is a column. The same numbers in another shape are another answer. */
  private static Digest ofPoints(String form, List<Matrix> points) {
    boolean columns = points.stream().allMatch(point -> point.columns() == 1);
    return of(columns ? form : form + "-not-columns", points);
  }

  private static Digest of(String form, List<Matrix> matrices) {
    double sum = 0;
    double scale = 0;
    int count = 0;
    for (Matrix matrix : matrices) {
      scale = Math.max(scale, matrix.largest());
      for (int i = 0; i < matrix.size(); i++) {
        sum += matrix.get(i) / Math.sqrt(++count);
      }
    }
    return Double.isFinite(sum) ? new Digest(form, sum, scale) : named("not-finite");
  }

  /** Returns the form and the sum to this many digits, as a recording holds them. */
  public String text(int digits) {
    return sum == 0
        ? form
        : form + ":" + new BigDecimal(sum).round(new MathContext(digits)).stripTrailingZeros();
  }

  /** Returns whether this is the digest that was recorded as the text. */
  public boolean matches(String text) {
    int colon = text.indexOf(':');
    double recorded = colon < 0 ? 0 : Double.parseDouble(text.substring(colon + 1));
    return form.equals(colon < 0 ? text : text.substring(0, colon))
        && Math.abs(sum - recorded) <= TOLERANCE * scale;
  }
}
