package student;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

/** An immutable trace so far. */
record Visited(List<SimpleMatrix> points, Stop stop) {
  SimpleMatrix last() {
    return points.get(points.size() - 1);
  }

  Trace end(Status status) {
    return new Trace(points, status);
  }

  Optional<Trace> finished(SimpleMatrix g) {
    if (g.normF() <= stop.tolerance()) return Optional.of(end(Status.CONVERGED));
    return Optional.of(end(Status.ITERATION_LIMIT))
        .filter(trace -> points.size() - 1 >= stop.maxIterations());
  }

  /** Takes a step, and goes on with the rest unless it ends the run. */
  Trace step(double alpha, SimpleMatrix d, Function<Visited, Trace> rest) {
    if (alpha <= 0) return end(Status.NO_STEP);
    SimpleMatrix next = last().plus(alpha, d);
    Visited more = new Visited(Stream.concat(points.stream(), Stream.of(next)).toList(), stop);
    return next.minus(last()).normF() <= stop.stepTolerance() * last().normF()
        ? more.end(Status.STEP_SMALL)
        : rest.apply(more);
  }
}
