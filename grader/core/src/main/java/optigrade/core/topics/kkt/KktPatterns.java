package optigrade.core.topics.kkt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import optigrade.api.Formula;
import optigrade.api.PointKind;
import optigrade.core.diagnose.AnyAlgorithm;
import optigrade.core.diagnose.Blocks;
import optigrade.core.diagnose.Blocks.Block;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.core.topics.penalty.ConstraintSums;
import optigrade.core.topics.penalty.PenaltyPatterns;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** KKT systems that are wrong in one block or one constraint, and verdicts that err one way. */
final class KktPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(KktPatterns.class, "patterns");

  private static final List<Block> OF_CONSTRAINTS =
      List.of(
          new Block("first-constraint", (seen, e) -> constraint(seen, e) == 0),
          new Block(
              "last-constraint",
              (seen, e) ->
                  constraint(seen, e) >= 0 && Math.max(e.row(), e.column()) == e.rows() - 1),
          new Block("later-constraints", (seen, e) -> constraint(seen, e) > 0));

  private static final List<Block> OF_RESIDUAL =
      List.of(
          new Block("gradient-rows", (seen, e) -> ofX(seen, e.row())),
          new Block("constraint-rows", (seen, e) -> !ofX(seen, e.row())));

  private static final List<Block> OF_JACOBIAN =
      List.of(
          new Block("top-left", (seen, e) -> ofX(seen, e.row()) && ofX(seen, e.column())),
          new Block("top-right", (seen, e) -> ofX(seen, e.row()) && !ofX(seen, e.column())),
          new Block("bottom-left", (seen, e) -> !ofX(seen, e.row()) && ofX(seen, e.column())),
          new Block("bottom-right", (seen, e) -> !ofX(seen, e.row()) && !ofX(seen, e.column())),
          new Block("both-a", (seen, e) -> ofX(seen, e.row()) != ofX(seen, e.column())));

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS, PenaltyPatterns.TEXTS);
  }

  @Override
  public List<Block> blocks(Observation seen) {
    if (!isSystem(seen)) {
      return Blocks.general(seen);
    }
    List<Block> own = seen.rightNumbers().columns() > 1 ? OF_JACOBIAN : OF_RESIDUAL;
    return Stream.concat(OF_CONSTRAINTS.stream(), own.stream()).toList();
  }

  /** Returns whether a row or column belongs to a variable rather than to a constraint. */
  private static boolean ofX(Observation seen, int index) {
    return index < seen.call(KktCall.class).x().rows();
  }

  /** Returns the constraint that an entry belongs to, which is negative for none. */
  private static int constraint(Observation seen, Blocks.Entry entry) {
    return Math.max(entry.row(), entry.column()) - seen.call(KktCall.class).x().rows();
  }

  private static boolean isSystem(Observation seen) {
    KktMethod method = seen.call(KktCall.class).method();
    return method == KktMethod.RESIDUAL || method == KktMethod.JACOBIAN;
  }

  @Override
  public TopicPatterns forOwnSolution() {
    return new AnyAlgorithm(this) {
      @Override
      public void kinds(Observation seen, InputKinds kinds) {
        KktPatterns.this.kinds(seen, kinds);
      }
    };
  }

  @Override
  public Optional<Diagnosis> cause(Failure failure) {
    return failure.everyWrong(KktPatterns::isSystem)
        ? ConstraintSums.find(failure, seen -> terms(seen, KktTopic.sign(failure.exercise())))
        : Optional.empty();
  }

  private static ConstraintSums.Terms terms(Observation seen, int sign) {
    KktCall call = seen.call(KktCall.class);
    SimpleMatrix x = call.x().simple();
    List<SimpleMatrix> terms = new ArrayList<>();
    for (Formula c : call.problem().equalities()) {
      SimpleMatrix derivative = call.method() == KktMethod.RESIDUAL ? c.gradient(x) : c.hessian(x);
      terms.add(derivative.scale(sign * call.lambda().get(terms.size())));
    }
    return new ConstraintSums.Terms(terms, List.of());
  }

  @Override
  public Optional<Diagnosis> guard(Failure failure) {
    return failure.everyWrong(seen -> seen.yours() instanceof Value.Word)
        ? verdict(failure, "verdict-too-often", Observation::yours)
            .or(() -> verdict(failure, "verdict-missed", Observation::expected))
        : Optional.empty();
  }

  /** Finds a verdict that has a test of its own, and is given, or is due, on every wrong input. */
  private static Optional<Diagnosis> verdict(
      Failure failure, String pattern, Function<Observation, Answer> side) {
    return Stream.of(PointKind.NOT_STATIONARY, PointKind.ISOLATED, PointKind.INCONCLUSIVE)
        .filter(kind -> failure.everyWrong(seen -> side.apply(seen).equals(Value.of(kind))))
        .findFirst()
        .map(
            kind -> {
              String slug = Failure.slug(kind.name());
              return failure.say(pattern, slug, kind, failure.words("test." + slug));
            });
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    KktCall call = seen.call(KktCall.class);
    SimpleMatrix x = call.x().simple();
    Matrix lambda = call.method() == KktMethod.MULTIPLIERS ? seen.rightNumbers() : call.lambda();
    PenaltyPatterns.addCounts(sizes, call.problem(), x);
    sizes.add("multipliers", lambda.largest());
    PenaltyPatterns.addMagnitudes(sizes, call.problem(), x);
    sizes.add("curvature", call.problem().objective().hessian(x).elementMaxAbs());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    KktCall call = seen.call(KktCall.class);
    List<Formula> constraints = call.problem().equalities();
    kinds.add("no-constraints", constraints.isEmpty());
    if (seen.expected() instanceof Value.Word word) {
      kinds.add(Failure.slug(word.name()), true);
      kinds.add("no-minimum", !word.equals(Value.of(PointKind.MINIMUM)));
      kinds.add("no-saddle", !word.equals(Value.of(PointKind.SADDLE)));
    }
    kinds.add("several-constraints", constraints.size() > 1);
    kinds.add(
        "curved-constraint",
        constraints.stream().anyMatch(c -> c.hessian(call.x().simple()).elementMaxAbs() > 0));
    kinds.addVariables(call.x().rows());
  }
}
