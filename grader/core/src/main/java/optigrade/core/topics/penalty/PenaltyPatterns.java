package optigrade.core.topics.penalty;

import java.util.List;
import java.util.Optional;
import optigrade.api.Formula;
import optigrade.core.diagnose.AnyAlgorithm;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Multiples;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Model;
import org.ejml.simple.SimpleMatrix;

/** Penalties that leave constraints out of their sum, or limit η. */
public final class PenaltyPatterns implements TopicPatterns {
  public static final Texts TEXTS = new Texts(PenaltyPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public TopicPatterns forOwnSolution() {
    return new AnyAlgorithm(this) {
      @Override
      public void kinds(Observation seen, InputKinds kinds) {
        PenaltyPatterns.this.kinds(seen, kinds);
      }
    };
  }

  @Override
  public Optional<Diagnosis> cause(Failure failure) {
    Weight weight = Weight.of(failure.exercise());
    return ConstraintSums.find(
        failure,
        seen -> {
          Penalize call = seen.call(Penalize.class);
          return new ConstraintSums.Terms(
              call.problem().equalities().stream().map(c -> term(weight, call, c, true)).toList(),
              call.problem().inequalities().stream()
                  .map(h -> term(weight, call, h, false))
                  .toList());
        });
  }

  private static SimpleMatrix term(
      Weight weight, Penalize call, Formula constraint, boolean equality) {
    double value = constraint.value(call.x().simple());
    double violation = equality ? value : Math.max(0, value);
    return call.gradient()
        ? constraint.gradient(call.x().simple()).scale(weight.times(2 * violation, call.eta()))
        : Matrix.column(weight.times(violation * violation, call.eta())).simple();
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Penalize call = seen.call(Penalize.class);
    SimpleMatrix x = call.x().simple();
    Formula f = call.problem().objective();
    Matrix plain = call.gradient() ? Matrix.of(f.gradient(x)) : Matrix.column(f.value(x));
    addCounts(sizes, call.problem(), x);
    sizes.add("eta", call.eta());
    Matrix penalty = Multiples.minus(seen.rightNumbers(), 1, plain);
    if (Weight.of(failure.exercise()).growsWithEta()) {
      sizes.multiplies("eta", penalty);
    } else {
      sizes.divides("eta", penalty);
    }
    addMagnitudes(sizes, call.problem(), x);
  }

  /** Adds the numbers of variables and of constraints of any constrained problem. */
  public static void addCounts(InputSizes sizes, Model problem, SimpleMatrix x) {
    sizes.count("variables", x.getNumRows());
    sizes.count("equalities", problem.equalities().size());
    sizes.count("inequalities", problem.inequalities().size());
  }

  /** Adds how large x, the constraints and their gradients are. */
  public static void addMagnitudes(InputSizes sizes, Model problem, SimpleMatrix x) {
    double largest = 0;
    double steepest = 0;
    for (Formula c : problem.equalities()) {
      largest = Math.max(largest, Math.abs(c.value(x)));
      steepest = Math.max(steepest, c.gradient(x).normF());
    }
    for (Formula h : problem.inequalities()) {
      largest = Math.max(largest, h.value(x));
      steepest = Math.max(steepest, h.gradient(x).normF());
    }
    sizes.add("violation", largest);
    sizes.add("constraint-gradient", steepest);
    sizes.add("x", x.normF());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Penalize call = seen.call(Penalize.class);
    SimpleMatrix x = call.x().simple();
    List<Formula> equalities = call.problem().equalities();
    List<Formula> inequalities = call.problem().inequalities();
    long violated = inequalities.stream().filter(h -> h.value(x) > 0).count();
    kinds.add("inequality-satisfied", inequalities.stream().anyMatch(h -> h.value(x) < 0));
    kinds.add("inequality-violated", violated > 0);
    kinds.add("equality-negative", equalities.stream().anyMatch(c -> c.value(x) < 0));
    kinds.add("has-equality", !equalities.isEmpty());
    kinds.add("several-violations", equalities.size() + violated > 1);
    kinds.add("several-constraints", equalities.size() > 1);
    kinds.add("no-constraints", equalities.isEmpty() && inequalities.isEmpty());
    kinds.addVariables(x.getNumRows());
  }
}
