package optigrade.core.diagnose;

import java.util.List;
import optigrade.cases.Case;
import optigrade.cases.Closeness;
import optigrade.cases.Digest;
import optigrade.cases.Ray;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;

/**
 * A recorded input with the student's reply.
 *
 * @param index its place in the sheet and in the clues
 * @param expected the right answer under the convention that the student follows
 */
public record Observation(int index, Case input, Reply reply, Answer expected, boolean right) {
  public static Observation of(int index, Case input, Reply reply, int convention) {
    return new Observation(
        index,
        input,
        reply,
        input.right().get(convention),
        input.accepts(reply.answer(), convention));
  }

  public boolean wrong() {
    return !right;
  }

  public Answer yours() {
    return reply.answer();
  }

  public Digest digest() {
    return Digest.of(yours(), input);
  }

  /** Returns how many points a trace shares with the right one at its start. */
  public int agreement() {
    return Closeness.agreement(points(yours()), points(expected));
  }

  boolean neverEnds() {
    return yours() instanceof Answer.Fault fault && fault.cause() == Answer.Cause.EVALUATIONS;
  }

  List<Double> trials() {
    return Ray.trials(input.call(), reply);
  }

  Ray ray() {
    return new Ray((Call.Step) input.call());
  }

  /** Returns the student's number, or NaN. */
  double step() {
    return yours() instanceof Answer.Scalar scalar ? scalar.value() : Double.NaN;
  }

  /** Returns a number or a matrix as a matrix, and anything else as an empty one. */
  static Matrix matrix(Answer answer) {
    if (answer instanceof Answer.Scalar scalar) {
      return Matrix.column(scalar.value());
    }
    return answer instanceof Answer.Numbers numbers ? numbers.matrix() : new Matrix(0, 0);
  }

  static List<Matrix> points(Answer answer) {
    return answer instanceof Answer.Points trace ? trace.points() : List.of();
  }
}
