package optigrade.reference.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import optigrade.core.course.Course;
import optigrade.core.course.CourseProblem;
import optigrade.core.course.Exercise;
import optigrade.core.course.ProblemKind;
import optigrade.core.recording.Case;
import optigrade.core.recording.Demand;
import optigrade.core.recording.Rule;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import org.jspecify.annotations.Nullable;

/** One exercise's inputs while its plan chooses them. Those that are unfair are turned away. */
public final class Inputs {
  private static final String BUILT = "A small example";
  private static final String DRAWN = "A generated input";

  private static final int ATTEMPTS = 400;

  /** Drawing goes on until each of the rule's mistakes shows on this many inputs. */
  private static final int SHOWINGS = 3;

  public final Sampler sampler;

  /** Draws the inputs that are the same on every seed. */
  private final Sampler fixed;

  public final Course course;

  public final Exercise exercise;
  private final Plan plan;
  private final Fairness fairness;
  private final Guards guards;
  private final ProblemInputs fromProblems;
  private final RightAnswers reference;
  private final List<MistakenSolver> singles;
  private final List<Invoker.Maker> alternatives;
  private final List<Case> cases = new ArrayList<>();

  Inputs(
      Course course,
      Exercise exercise,
      Plan plan,
      Mistakes mistakes,
      RightAnswers reference,
      long seed) {
    this.reference = reference;
    this.course = course;
    this.exercise = exercise;
    this.plan = plan;
    this.fairness = new Fairness(exercise, plan, reference);
    this.guards = new Guards(exercise, plan, mistakes);
    this.singles = mistakes.singles();
    this.alternatives = mistakes.alternatives();
    this.sampler = new Sampler(seed, exercise.id());
    this.fixed = new Sampler(Recorder.PUBLIC_SEED, exercise.id() + " fixed");
    this.fromProblems =
        new ProblemInputs(
            course, plan, call -> reference.perform(exercise.className(), call), seed);
  }

  /** Returns the inputs that depend on no ungraded guard. A plan adds those of all its rules. */
  List<Case> cases() {
    return cases.stream().filter(guards::isGraded).toList();
  }

  public List<CourseProblem> problems(ProblemKind kind) {
    return fromProblems.of(kind);
  }

  /** Returns a problem's start, which any seed but the public one moves a little. */
  public Matrix start(CourseProblem problem) {
    return fromProblems.start(problem, sampler);
  }

  /** Returns the right answer. */
  public Answer answer(Call call) {
    return answer(exercise.className(), call);
  }

  /** Returns the right answer of another exercise's class. */
  public Answer answer(String className, Call call) {
    return reference.perform(className, call).answer();
  }

  /** Adds an input whose answer is sure by construction, such as a tie between dyadic numbers. */
  public void add(String rule, Call call) {
    add(rule, BUILT, call);
  }

  public void add(String rule, String origin, Call call) {
    cases.add(guards.noted(caseOf(rule, origin, call)));
  }

  public void add(String rule, Call call, Demand demand) {
    add(rule, BUILT, call, demand);
  }

  public void add(String rule, String origin, Call call, Demand demand) {
    List<Answer> right = withAlternatives(call, answer(call));
    cases.add(guards.noted(new Case(rule, origin, null, call, demand, right, List.of())));
  }

  /** Adds a small example if it is fair, for one that was worked out under other conventions. */
  public void addIfFair(String rule, Call call) {
    Case input = caseOf(rule, BUILT, call);
    if (guards.isCore(rule)) {
      keep(input);
    } else if (fairness.isFair(input)) {
      cases.add(guards.noted(input));
    }
  }

  /** Adds one drawn input that is the same on every seed, so that its structure is always there. */
  public void fix(String rule, Function<Sampler, Call> source) {
    if (exercise.grades(rule)) {
      until(rule, () -> keep(caseOf(rule, DRAWN, source.apply(fixed))));
    }
  }

  /**
   * The same for the guard {@code range}. Inputs of one origin draw the same formulas in every
   * exercise, so a child reads and differentiates them once.
   */
  public void inRange(String origin, Function<Sampler, Call> source) {
    Sampler own = new Sampler(Recorder.PUBLIC_SEED, origin);
    until(
        origin,
        () ->
            fairInRange(origin, source.apply(own))
                .map(guards::noted)
                .map(cases::add)
                .orElse(false));
  }

  /** Returns an input of the guard {@code range}, if the call is fit to be one. */
  Optional<Case> fairInRange(String origin, Call call) {
    return Optional.of(caseOf(Rule.RANGE, origin, call)).filter(fairness::isFair);
  }

  private void until(String what, BooleanSupplier kept) {
    for (int attempt = 0; !kept.getAsBoolean(); attempt++) {
      if (attempt == ATTEMPTS) {
        throw new IllegalStateException("No fair input for " + exercise.id() + ": " + what);
      }
    }
  }

  /**
   * Adds an input that the reference met on a problem, if it is fit to grade. One that is too
   * unusual for a core rule goes to the guard {@code range}.
   */
  public void offer(String rule, CourseProblem problem, @Nullable Integer iteration, Call call) {
    fromProblems.offer(
        rule,
        problem,
        call,
        (origin, right) -> {
          Case input = caseOf(rule, origin, iteration, call, right);
          if (!guards.isCore(rule) || plan.range().isOrdinary(input)) {
            return keep(input);
          }
          return plan.isFair(call, right)
              && keep(caseOf(Rule.RANGE, origin, iteration, call, right));
        });
  }

  /**
   * Adds this many drawn inputs, and then some for each of the rule's mistakes that shows on few.
   */
  public void draw(String rule, int count, Supplier<? extends Call> source) {
    drawSome(rule, count, () -> Optional.of(source.get()));
  }

  /** The same, from a source that sometimes comes up empty. */
  public void drawSome(String rule, int count, Supplier<Optional<? extends Call>> source) {
    int kept = 0;
    for (int attempt = 0; kept < count && exercise.grades(rule); attempt++) {
      if (attempt == count * ATTEMPTS) {
        throw new IllegalStateException("Too few fair inputs for " + exercise.id() + ", " + rule);
      }
      kept += source.get().filter(call -> keep(caseOf(rule, DRAWN, call))).isPresent() ? 1 : 0;
    }
    boolean core = guards.isCore(rule);
    for (MistakenSolver mistake : singles) {
      if (core ? mistake.core() : mistake.guards().contains(rule)) {
        drawUntilShown(rule, mistake, source);
      }
    }
  }

  private void drawUntilShown(
      String rule, MistakenSolver mistake, Supplier<Optional<? extends Call>> source) {
    long shown =
        cases.stream()
            .filter(input -> !input.inRange() && guards.shows(mistake, input))
            .filter(guards::isGraded)
            .limit(SHOWINGS)
            .count();
    for (int attempt = 0; shown < SHOWINGS && attempt < ATTEMPTS / 8; attempt++) {
      Optional<Case> input = source.get().map(call -> caseOf(rule, DRAWN, call));
      shown +=
          input.filter(drawn -> guards.shows(mistake, drawn) && keep(drawn)).isPresent() ? 1 : 0;
    }
  }

  private Case caseOf(String rule, String origin, Call call) {
    return caseOf(rule, origin, null, call, answer(call));
  }

  private Case caseOf(
      String rule, String origin, @Nullable Integer iteration, Call call, Answer right) {
    Demand demand = plan.demand(rule, call, right);
    return new Case(
        rule, origin, iteration, call, demand, withAlternatives(call, right), List.of());
  }

  private List<Answer> withAlternatives(Call call, Answer answer) {
    List<Answer> right = new ArrayList<>(List.of(answer));
    for (Invoker.Maker alternative : alternatives) {
      right.add(Recorder.invoker(alternative).perform(exercise.className(), call).answer());
    }
    return right;
  }

  private boolean keep(Case input) {
    if (input.right().get(0) instanceof Fault
        || (guards.isCore(input.rule()) && !plan.range().isOrdinary(input))
        || !fairness.isFair(input)) {
      return false;
    }
    Case noted = guards.notedBySize(input);
    return fairness.toleratesGuardedDivision(noted)
        && guards.chargesOneRule(input)
        && cases.add(noted);
  }
}
