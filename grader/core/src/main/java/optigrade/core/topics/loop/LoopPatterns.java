package optigrade.core.topics.loop;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import optigrade.api.Formula;
import optigrade.api.Update;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.Handovers;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** What the descent and quasi-Newton loops may hand to their parts by mistake. */
final class LoopPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(LoopPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public Optional<Diagnosis> cause(Failure failure) {
    return ConventionPatterns.find(failure);
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    if (seen.input().call() instanceof QuasiNewton call) {
      kinds.add(call.form() == Update.Form.HESSIAN ? "hessian-form" : "inverse-form", true);
      kinds.addVariables(call.x0().rows());
    } else {
      // One variable is no telling kind: every iteration restarts, which hides most mistakes.
      int variables = seen.call(Descend.class).x0().rows();
      kinds.add("many-variables", variables > 2);
      kinds.add("not-two-variables", variables != 2);
    }
  }

  @Override
  public Map<String, SimpleMatrix> atHand(Observation seen, Handovers.Iteration iteration) {
    Formula f = seen.function().orElseThrow();
    List<Matrix> points = Observation.points(seen.expected());
    IntFunction<SimpleMatrix> g = i -> f.gradient(points.get(i).simple());
    int k = iteration.k();
    Map<String, SimpleMatrix> values = new LinkedHashMap<>();
    if (k > 0) {
      Exchange search = iteration.before().get(iteration.before().size() - 1);
      double alpha = ((Value.Scalar) search.result()).value();
      SimpleMatrix d = search.arguments().get(1).simple();
      values.put("previous-direction", d);
      values.put("step", d.scale(alpha));
      values.put("alpha-times-step", d.scale(alpha * alpha));
      values.put("gradient-change", g.apply(k).minus(g.apply(k - 1)));
      values.put("older-gradient", g.apply(Math.max(0, k - 2)));
      results(iteration.before()).forEach(result -> values.put("rejected", result));
    }
    for (SimpleMatrix result : results(iteration.yours())) {
      if (seen.input().call() instanceof Descend) {
        values.put("parts-direction", result);
        values.put("parts-direction-negated", result.negative());
      } else if (result.getNumCols() == points.get(k).rows()
          && result.getNumRows() == result.getNumCols()
          && Math.abs(result.determinant()) > 1e-9) {
        values.put("product", result.mult(g.apply(k)).negative());
        values.put("solution", result.solve(g.apply(k)).negative());
      }
    }
    return values;
  }

  /** Returns what the direction or the update returned in an iteration. */
  private static List<SimpleMatrix> results(List<Exchange> iteration) {
    return iteration.stream()
        .map(Exchange::result)
        .filter(Value.Numbers.class::isInstance)
        .map(result -> ((Value.Numbers) result).matrix())
        .filter(result -> Double.isFinite(result.largest()))
        .map(Matrix::simple)
        .toList();
  }
}
