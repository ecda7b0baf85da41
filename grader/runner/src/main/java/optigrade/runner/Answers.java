package optigrade.runner;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.Trace;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** Copies what student code returned into plain values, within the protocol's bounds. */
final class Answers {
  private static final int MAX_ENTRIES = 4096;
  private static final int MAX_TRACE_ENTRIES = 65_536;

  private static final double ROUNDING = 1e-8;

  private Answers() {}

  static Answer of(@Nullable SimpleMatrix matrix) {
    if (matrix == null) {
      return missing("the answer");
    }
    return fits(matrix) ? new Answer.Numbers(Matrix.of(matrix)) : tooLarge("the matrix");
  }

  static Answer of(@Nullable Enum<?> constant) {
    return constant == null ? missing("the answer") : new Answer.Word(constant.name());
  }

  static Answer of(@Nullable Trace trace) {
    if (trace == null) {
      return missing("the trace");
    }
    if (trace.points() == null || trace.status() == null) {
      return missing(trace.points() == null ? "the trace's list of points" : "the trace's status");
    }
    List<Matrix> points = new ArrayList<>();
    int entries = 0;
    for (SimpleMatrix point : trace.points()) {
      if (point == null) {
        return missing("a point of the trace");
      }
      entries += 1 + point.getNumElements();
      if (!fits(point) || entries > MAX_TRACE_ENTRIES) {
        return tooLarge("the trace");
      }
      points.add(Matrix.of(point));
    }
    return new Answer.Points(points, trace.status());
  }

  /** Returns whether two numbers, or two matrices, differ by more than rounding. */
  static boolean differ(Answer a, Answer b) {
    if (a instanceof Answer.Scalar u && b instanceof Answer.Scalar v) {
      return Math.abs(u.value() - v.value()) > ROUNDING * Math.abs(u.value());
    }
    return a instanceof Answer.Numbers u
        && b instanceof Answer.Numbers v
        && u.matrix().sameShape(v.matrix())
        && Matrix.of(u.matrix().simple().minus(v.matrix().simple())).largest()
            > ROUNDING * u.matrix().largest();
  }

  static boolean fits(SimpleMatrix matrix) {
    return (long) Math.max(1, matrix.getNumRows()) * Math.max(1, matrix.getNumCols())
        <= MAX_ENTRIES;
  }

  static Answer missing(String what) {
    return new Answer.Fault(Answer.Cause.NULL, what, List.of());
  }

  private static Answer tooLarge(String what) {
    return new Answer.Fault(Answer.Cause.TOO_LARGE, what, List.of());
  }
}
