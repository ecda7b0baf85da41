package optigrade.reference.topics.linesearch;

import static optigrade.reference.record.Sizes.HUGE;
import static optigrade.reference.record.Sizes.TINY;

import java.util.List;
import java.util.function.Function;
import optigrade.api.Formula;
import optigrade.api.LineSearch;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.topics.linesearch.Backtracking;
import optigrade.core.topics.linesearch.LineSearchTopic;
import optigrade.core.topics.linesearch.Ray;
import optigrade.core.topics.linesearch.Step;
import optigrade.reference.record.Bounds;
import optigrade.reference.record.Digits;
import optigrade.reference.record.Inputs;
import optigrade.reference.record.Range;
import optigrade.reference.record.Sampler;
import optigrade.reference.record.Sizes;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** The range of a line search. */
record SearchRange(Exercise exercise) implements Range {
  /** The sizes of x, ∇f and d. The step to the minimum is about x / d. */
  private static final double[][] SIZES = {
    {1, 1, TINY},
    {1, 1, HUGE},
    {1, 1, 2e3},
    {1, TINY, 1},
    {1, HUGE, 1},
    {HUGE, HUGE, 1},
    {HUGE, HUGE, HUGE},
    {TINY, 1, TINY},
    {TINY, TINY, TINY},
    {HUGE, TINY, TINY},
    {TINY, HUGE, HUGE},
    {0.05, TINY, 0.05}
  };

  /** An ordinary search ends within so many halvings or doublings of its initial step. */
  private static final int ORDINARY_HALVINGS = 7;

  /** Far from a parabola, so that the vertex depends on which trial is b. */
  private static final Step QUARTIC = SearchInputs.along("x1^4 + x1^2 + 1", 1, -3, 2);

  /** Its first trial is flat, but on a crest above the start. */
  private static final Step CREST = SearchInputs.along("2 - sin(x1)", 0, 1, 4.75);

  private boolean isWolfe() {
    return exercise.is("wolfe");
  }

  private boolean isParabolic() {
    return exercise.is("parabolic");
  }

  /** It is concave up to 1, which is its third trial and the first below its start. */
  private Step concave() {
    Backtracking search = Backtracking.of(exercise);
    return SearchInputs.along(
        "3 - x1 - x1^2 + " + SearchInputs.wall(search), 0, 1, search.power(-2));
  }

  /** Its parabola is convex, but φ is higher at the vertex than at b. */
  private Step bumpy() {
    String bump = Backtracking.of(exercise).fitsSlope() ? "x1^2" : "x1*(x1 - 0.5)";
    return SearchInputs.along("4 + x1^2 - 3*x1 + 4*" + bump + "*(x1 - 1)", 0, 1, 1);
  }

  @Override
  public void choose(Inputs inputs) {
    Backtracking search = Backtracking.of(exercise);
    if (!isWolfe()) {
      int trials = (int) Math.min(36, Math.round(search.trialsFor(0x1p36)));
      Step steep = scaled(concave(), TINY, 1, TINY * search.power(-trials));
      inputs.inRange(
          "A first trial that is "
              + trials
              + (search.halves() ? " halvings" : " trials")
              + " too long",
          sampler -> SearchInputs.with(steep, SearchInputs.along("0", 0, 1, 1).settings()));
    }
    for (double[] size : SIZES) {
      // Each first trial is a multiple of the step to the line's minimum.
      for (double first : isWolfe() ? new double[] {6, 0.1, 0.8} : new double[] {6}) {
        add(inputs, size, sampler -> line(sampler, 2, first));
      }
    }
    if (isParabolic()) {
      for (double[] size : new double[][] {{HUGE, HUGE, 1}, {0.02, TINY, 0.01}, {1, 300, TINY}}) {
        add(inputs, size, sampler -> varied(QUARTIC, sampler));
      }
      // The vertex is turned down, and b is 1e6 and then 1e-7.
      for (double[] size : new double[][] {{10, HUGE, TINY}, {TINY, TINY, 100}}) {
        inputs.inRange(origin(size), sampler -> scaled(bumpy(), size[0], size[1], size[2]));
      }
    }
    if (isWolfe()) {
      add(inputs, new double[] {0.01, 1, HUGE}, sampler -> WolfePlan.wall("1.0625"));
    }
    add(inputs, new double[] {TINY, TINY, TINY}, sampler -> varied(CREST, sampler));
    add(inputs, new double[] {1, HUGE, 1}, sampler -> varied(CREST, sampler));
    addLine(inputs, "A first trial that is far too short", 2, isParabolic() ? 0.15 : 5e-5);
    addLine(inputs, "A first trial that is far too long", 2, Math.min(2e4, search.power(-48)));
    addLine(inputs, Sizes.origin(Sizes.MANY_VARIABLES), Sizes.MANY_VARIABLES, 6);
    // Only the last variable's slope tells a Wolfe search that its first trial is too short.
    addLine(inputs, Sizes.origin(Sizes.MOST_VARIABLES), Sizes.MOST_VARIABLES, isWolfe() ? 0.1 : 6);
  }

  private void addLine(Inputs inputs, String origin, int n, double first) {
    inputs.inRange(
        origin, sampler -> line(sampler, n, first).below(LineSearchTopic.maxStep(exercise)));
  }

  /** Where a parabola's denominators would be too small, the line is one that needs no parabola. */
  private void add(Inputs inputs, double[] wanted, Function<Sampler, Step> line) {
    double[] size = belowTheCap(wanted);
    inputs.inRange(
        origin(size),
        sampler -> {
          Step call =
              scaled(line.apply(sampler), size[0], size[1], size[2])
                  .below(LineSearchTopic.maxStep(exercise));
          return isFair(call, inputs.answer(call))
              ? call
              : scaled(concave(), size[0], size[1], size[2]);
        });
  }

  /** Lengthens d, and if that is not enough shortens x, until x / d is well below the cap. */
  private double[] belowTheCap(double[] size) {
    double ratio = LineSearchTopic.maxStep(exercise) / 100;
    if (size[0] / size[2] <= ratio) {
      return size;
    }
    double direction = Math.min(HUGE, Digits.rounded(size[0] / ratio, 1));
    return new double[] {
      Math.min(size[0], Digits.rounded(direction * ratio, 1)), size[1], direction
    };
  }

  /** Under other conventions, a fixed line may come close to a tie. Its next draw then does not. */
  private Step varied(Step call, Sampler sampler) {
    if (isWolfe() || exercise.conventions().isEmpty()) {
      return call;
    }
    LineSearch.Settings s = call.settings();
    double first = Digits.rounded(s.initialStep() * sampler.between(0.95, 1.05), 3);
    return SearchInputs.with(call, new LineSearch.Settings(first, s.c1(), s.c2(), s.maxTrials()));
  }

  private static String origin(double... size) {
    return Sizes.origin(List.of("x", "∇f", "d"), size);
  }

  /**
   * Returns a search that leads downhill only through its last variable. Its c1 is so large that
   * the Armijo line decides between the trials on either side of the minimum.
   */
  static Step line(Sampler sampler, int n, double first) {
    Formula f = sampler.bowl(n, 0.1);
    SimpleMatrix x = sampler.sizeable(n).simple();
    SimpleMatrix g = f.gradient(x);
    if (Math.abs(g.get(n - 1)) < 1) {
      return line(sampler, n, first);
    }
    SimpleMatrix d = g.scale(0.1 / g.normF() / Math.sqrt(n));
    d.set(n - 1, -Math.copySign(sampler.between(0.5, 1), g.get(n - 1)));
    d = Digits.rounded(d, 2).simple();
    double best = -g.dot(d) / d.dot(f.hessian(x).mult(d));
    return new Step(
        new LineSearch.Settings(
            Digits.rounded(first * best, 2), 0.45, first > 1 ? 0.9 : 0.5, SearchInputs.TRIALS),
        f,
        Matrix.of(x),
        Matrix.of(d));
  }

  private static Step scaled(Step call, double point, double gradient, double direction) {
    LineSearch.Settings s = call.settings();
    return new Step(
        new LineSearch.Settings(
            Digits.rounded(s.initialStep() * point / direction, 10), s.c1(), s.c2(), s.maxTrials()),
        Sizes.scaled(call.f(), point, gradient),
        Sizes.scaled(call.x(), point),
        Sizes.scaled(call.d(), direction));
  }

  @Override
  public boolean isOrdinary(Case input) {
    Step call = (Step) input.call();
    Ray phi = new Ray(call);
    double first = call.settings().initialStep();
    double alpha = input.right().get(0) instanceof Value.Scalar step ? step.value() : 0;
    double length = call.d().simple().normF();
    return Sizes.ordinary(call.x(), call.d(), Matrix.of(call.f().gradient(call.x().simple())))
        && Sizes.ordinary(first, alpha, alpha * length, phi.slope(0))
        && Math.abs(phi.value(0)) <= Sizes.MOST_ORDINARY
        && Math.max(first, alpha) <= Sizes.MOST_ORDINARY_FACTOR
        && (alpha == 0 || Math.abs(Math.getExponent(alpha / first)) <= ORDINARY_HALVINGS)
        && dividesByAtLeast(Sizes.LEAST_ORDINARY, phi, alpha);
  }

  @Override
  public boolean isFair(Call call, Answer right) {
    return SearchInputs.finds(right)
        && dividesByAtLeast(
            Sizes.LEAST_DENOMINATOR, new Ray((Step) call), ((Value.Scalar) right).value());
  }

  @Override
  public boolean isSafe(Call call, Answer right) {
    Step c = (Step) call;
    Ray phi = new Ray(c);
    return right instanceof Value.Scalar step
        && Bounds.isBounded(c.f(), c.x())
        && Bounds.isSizeable(c.d())
        && -phi.slope(0) >= Bounds.SMALL
        && (step.value() == 0
            || (step.value() >= Bounds.SMALL && Math.abs(phi.value(step.value())) <= Bounds.LARGE))
        && !(isWolfe() && WolfeFailures.arePossible(c));
  }

  @Override
  public Call any(Sampler sampler, int n) {
    Step line = line(sampler, n, sampler.oneOf(1e-4, 0.05, 0.3, 0.8, 1.4, 3, 7, 1e4));
    return scaled(line, sampler.anySize(), sampler.anySize(), sampler.anySize());
  }

  /**
   * Each way of writing the vertex has its own denominator. Where the answer is b itself, a guard
   * on any of them does no harm.
   */
  private boolean dividesByAtLeast(double least, Ray phi, double alpha) {
    if (!isParabolic() || alpha == 0) {
      return true;
    }
    Backtracking search = Backtracking.of(exercise);
    double b = search.bracket(phi);
    double bend = Math.abs(search.bend(phi, b)) / 2;
    double vandermonde = b * b * b / 4;
    return Math.abs(alpha - b) <= 1e-12 * b
        || (bend * Math.min(b, 1 / (b * b)) >= least
            && vandermonde >= 1e-11
            && bend * b * b >= 1e-11);
  }
}
