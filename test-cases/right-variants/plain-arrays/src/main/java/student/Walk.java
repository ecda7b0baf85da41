package student;

import java.util.LinkedList;
import java.util.List;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

/** The points so far, and the stopping tests that the three loops share. */
class Walk {
  final List<SimpleMatrix> points = new LinkedList<>();
  final Stop stop;
  double[] x;
  Status status;

  Walk(SimpleMatrix start, Stop stop) {
    this.stop = stop;
    x = Arr.vec(start);
    points.add(start);
  }

  boolean goesOn(double[] g) {
    System.out.println("k = " + (points.size() - 1) + ", |g| = " + Arr.norm(g));
    if (status == null && Arr.norm(g) <= stop.tolerance()) status = Status.CONVERGED;
    if (status == null && points.size() > stop.maxIterations()) status = Status.ITERATION_LIMIT;
    return status == null;
  }

  void move(double t, double[] d) {
    if (t == 0) {
      status = Status.NO_STEP;
      return;
    }
    if (t * Arr.norm(d) <= stop.stepTolerance() * Arr.norm(x)) status = Status.STEP_SMALL;
    x = Arr.mix(1, x, t, d);
    points.add(Arr.col(x));
  }

  Trace trace() {
    return new Trace(points, status);
  }
}
