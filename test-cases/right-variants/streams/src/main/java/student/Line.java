package student;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** What the three searches share. */
interface Line {
  static DoubleUnaryOperator phi(Objective f, SimpleMatrix x, SimpleMatrix d) {
    return alpha -> f.value(x.plus(alpha, d));
  }

  static DoubleStream halvings(LineSearch.Settings settings) {
    return IntStream.range(0, settings.maxTrials())
        .mapToDouble(i -> Math.scalb(settings.initialStep(), -i));
  }
}
