package optigrade.core.topics.loop.child;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** The step lengths of a worked example. */
public record GivenSteps(List<Double> steps) {
  /** Returns a search that gives the next step at each new point, and 0 after the last. */
  public LineSearch search() {
    List<Matrix> starts = new ArrayList<>();
    return new LineSearch() {
      @Override
      public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
        Matrix start = Matrix.of(x);
        if (!starts.contains(start)) {
          starts.add(start);
        }
        int k = starts.indexOf(start);
        return k < steps.size() ? steps.get(k) : 0;
      }
    };
  }
}
