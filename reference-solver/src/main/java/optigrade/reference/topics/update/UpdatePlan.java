package optigrade.reference.topics.update;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import optigrade.api.LineSearch;
import optigrade.api.Stop;
import optigrade.api.Update;
import optigrade.api.Update.Form;
import optigrade.core.course.CourseProblem;
import optigrade.core.course.Exercise;
import optigrade.core.course.ProblemKind;
import optigrade.core.recording.Clues;
import optigrade.core.topics.linesearch.LineSearchTopic;
import optigrade.core.topics.update.Apply;
import optigrade.core.topics.update.FormOf;
import optigrade.core.topics.update.UpdateTopic;
import optigrade.reference.record.Digits;
import optigrade.reference.record.Inputs;
import optigrade.reference.record.Plan;
import optigrade.reference.record.Range;
import optigrade.reference.record.Sampler;
import optigrade.reference.topics.linesearch.Parabolic;
import optigrade.reference.topics.loop.QuasiNewtonLoop;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;

/** How a quasi-Newton update is graded. */
record UpdatePlan(Exercise exercise, UpdateFormula formula) implements Plan {
  private static final String CORE = "formula";
  private static final int ITERATIONS = 6;
  private static final Matrix IDENTITY = new Matrix(2, 2, 1, 0, 0, 1);
  private static final Matrix ROUND = new Matrix(2, 2, 2, 1, 1, 3);

  private boolean rankOne() {
    return formula.isRankOne();
  }

  private String guard() {
    return rankOne() ? "skip" : "curvature";
  }

  private boolean damps() {
    return formula == UpdateFormula.DAMPED_BFGS;
  }

  @Override
  public List<Object> parameters() {
    return switch (formula) {
      case BFGS, DAMPED_BFGS -> List.of(damps());
      case SR1 -> List.of(Update.Form.INVERSE);
      case DIRECT_SR1 -> List.of(Update.Form.HESSIAN);
      case DFP, INVERSE_BFGS -> List.of();
    };
  }

  /** Keeps sᵀy far from every allowed threshold, and both matrices safe to invert. */
  @Override
  public boolean isFair(Call call, Answer right) {
    Apply apply = (Apply) call;
    SimpleMatrix s = apply.s().simple();
    SimpleMatrix y = apply.y().simple();
    boolean clear = Math.abs(s.dot(y)) >= Math.max(1e-3, 0.02 * s.normF() * y.normF());
    return clear
        && right instanceof Value.Numbers next
        && apply.matrix().simple().conditionP2() < 1e4
        && next.matrix().simple().conditionP2() < 1e4;
  }

  @Override
  public Range range() {
    return new UpdateRange(formula);
  }

  @Override
  public void choose(Inputs inputs) {
    inputs.add(CORE, apply(IDENTITY, 2, 1, 1, 0));
    inputs.add(CORE, damps() ? apply(ROUND, 1, 1, 2, 6) : apply(ROUND, 2, 6, 1, 1));
    fromProblems(inputs, CORE);
    inputs.add(CORE, new Apply(new Matrix(1, 1, 0.5), Matrix.column(3), Matrix.column(4)));
    for (int n : new int[] {3, 4, 5}) {
      inputs.fix(CORE, fixed -> random(fixed, 1, n));
    }
    if (rankOne()) {
      inputs.add(CORE, apply(new Matrix(2, 2, 1, 2, 2, -1), 4, 3, 1, 0));
    }
    inputs.draw(CORE, 12, () -> random(inputs.sampler, 1, inputs.sampler.whole(2, 4)));
    if (rankOne()) {
      skipRule(inputs);
      fromProblems(inputs, "skip");
    } else if (damps()) {
      damping(inputs);
    } else {
      curvature(inputs);
    }
    inputs.draw(guard(), 4, () -> random(inputs.sampler, -1, inputs.sampler.whole(2, 4)));
    inputs.add("form", new FormOf());
  }

  private boolean hasOwnExample(Inputs inputs) {
    return inputs.problems(UpdateTopic.WORKED).stream()
        .anyMatch(problem -> problem.update().equals(exercise.id()));
  }

  private void fromProblems(Inputs inputs, String rule) {
    Update.Form form = Update.Form.valueOf(((Value.Word) inputs.answer(new FormOf())).name());
    for (CourseProblem problem :
        Stream.of(UpdateTopic.WORKED, ProblemKind.UNCONSTRAINED)
            .flatMap(kind -> inputs.problems(kind).stream())
            .filter(
                problem ->
                    problem.update().isEmpty()
                        || problem.update().equals(exercise.id())
                        || !hasOwnExample(inputs))
            .toList()) {
      Iterator<Double> given = problem.steps().iterator();
      boolean worked = problem.kind() == UpdateTopic.WORKED;
      Update watched =
          new Update() {
            private int iteration;

            @Override
            public Form form() {
              return form;
            }

            @Override
            public SimpleMatrix apply(SimpleMatrix m, SimpleMatrix s, SimpleMatrix y) {
              inputs.offer(
                  rule,
                  problem,
                  ++iteration,
                  new Apply(
                      Digits.rounded(m.plus(m.transpose()).divide(2), 7),
                      Digits.rounded(s, 7),
                      Digits.rounded(y, 7)));
              Answer right = inputs.answer(new Apply(Matrix.of(m), Matrix.of(s), Matrix.of(y)));
              return right instanceof Value.Numbers next ? next.matrix().simple() : m;
            }
          };
      LineSearch search =
          worked
              ? (f, x, d) -> given.next()
              : new Parabolic(inputs.course.lab().get(LineSearchTopic.SETTINGS), 0.5, false);
      try {
        QuasiNewtonLoop.usual()
            .minimize(
                problem.model().objective(),
                inputs.start(problem).simple(),
                watched,
                search,
                new Stop(0, 0, worked ? problem.steps().size() : ITERATIONS));
      } catch (SingularMatrixException e) {
        // An instructor's problem led to a singular matrix. The inputs before it are still good.
      }
    }
  }

  /** With s on the first axis, sᵀBs is 2 and the threshold is 0.4. */
  private void damping(Inputs inputs) {
    for (double sy : new double[] {-2, 0, 0.25, 0.39, 0.41}) {
      inputs.add("curvature", apply(ROUND, 1, 0, sy, 2));
    }
    inputs.add("curvature", apply(ROUND, 1, 2, 0, 0));
    // Here sᵀBs is far from sᵀs: sᵀy is below its threshold only, and then above it only.
    inputs.add("curvature", apply(new Matrix(2, 2, 20, 1, 1, 3), 1, 0, 2, 3));
    inputs.add("curvature", apply(new Matrix(2, 2, 0.25, 0, 0, 3), 1, 0, 0.125, 1));
    fromProblems(inputs, "curvature");
    inputs.drawSome(
        "curvature",
        4,
        () ->
            Optional.of(random(inputs.sampler, 1, inputs.sampler.whole(2, 4)))
                .filter(call -> !Matrix.of(formula.y(call)).equals(call.y())));
  }

  private void curvature(Inputs inputs) {
    inputs.add("curvature", apply(ROUND, 1, 0, -2, 1));
    inputs.add("curvature", apply(ROUND, 1, 2, 2, -1));
    inputs.add("curvature", apply(ROUND, 1, 2, 0, 0));
    inputs.add("curvature", apply(ROUND, 0x1p-20, 0, -0x1p-20, 0x1p-21));
    // sᵀy is 6e-8, which is above every allowed threshold: first absolutely, then relatively.
    inputs.add("curvature", apply(ROUND, 0x1p-12, 0, 0x1p-12, 0x1p-13), UpdateTopic.CHANGED);
    inputs.add("curvature", apply(IDENTITY, 1, 0, 0x1p-24, 1), UpdateTopic.CHANGED);
  }

  /** With H = diag(1, 2) and y on the first axis, v = s − Hy is exact, and vᵀy is one product. */
  private void skipRule(Inputs inputs) {
    Matrix h = new Matrix(2, 2, 1, 0, 0, 2);
    inputs.add("skip", apply(ROUND, 2, 1, 1, 0));
    inputs.add("skip", apply(h, 1, 3, 1, 0));
    for (double size : new double[] {1, 0x1p-4, 0x1p10}) {
      for (double sign : new double[] {1, -1}) {
        inputs.add("skip", apply(h, size * (1 + sign * 0x1p-27), size, size, 0));
        inputs.add(
            "skip", apply(h, size * (1 + sign * 0x1p-26), size, size, 0), UpdateTopic.CHANGED);
      }
    }
    // Here v and y differ in length from each other and from s, so a threshold needs both.
    inputs.add("skip", apply(h, 1 + 0x1p-36, 0x1p-10, 1, 0), UpdateTopic.CHANGED);
    inputs.add("skip", apply(h, 1 + 0x1p-17, 0x1p10, 1, 0));
    // Here s is far longer than y, and then far shorter, while v is as long as one of them.
    inputs.add(
        "skip",
        apply(new Matrix(2, 2, 0x1p10, 0, 0, 1), 0x1p10 + 0x1p-24, 1, 1, 0),
        UpdateTopic.CHANGED);
    inputs.add("skip", apply(new Matrix(2, 2, 0x1p-4, 0, 0, 1), 1 + 0x1p-27, 1, 16, 0));
  }

  /** The examples of SR1 are written for the inverse. */
  private Apply apply(Matrix matrix, double s1, double s2, double y1, double y2) {
    return formula.dual(new Apply(matrix, Matrix.column(s1, s2), Matrix.column(y1, y2)));
  }

  /** Returns an input whose sᵀy has this sign. The matrix is indefinite only for SR1. */
  private Apply random(Sampler sampler, int sign, int n) {
    SimpleMatrix root = new SimpleMatrix(n, n, true, sampler.vector(n * n, 1).entries());
    SimpleMatrix matrix =
        root.mult(root.transpose())
            .plus(rankOne() ? sampler.oneOf(0.5, 0.5, -1) : 0.5, SimpleMatrix.identity(n));
    Matrix s = sampler.vector(n, sampler.oneOf(0.2, 2, 2, 5));
    SimpleMatrix y = sampler.vector(n, sampler.oneOf(0.2, 2, 2, 5)).simple();
    return new Apply(
        Digits.rounded(matrix, 6),
        s,
        Digits.rounded(y.scale(y.dot(s.simple()) < 0 ? -sign : sign), 6));
  }

  @Override
  public List<Clues.Term> terms(Call call, Answer right) {
    return formula.terms(call);
  }

  @Override
  public Map<String, Call> alterations(Call call) {
    return call instanceof Apply c
        ? Map.of(
            "s-and-y-swapped",
            c.swapped(),
            "matrix-is-identity",
            new Apply(Matrix.of(SimpleMatrix.identity(c.s().rows())), c.s(), c.y()))
        : Map.of();
  }
}
