package optigrade.reference.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import optigrade.api.LineSearch;
import optigrade.cases.Case;
import optigrade.cases.Course;
import optigrade.cases.CourseProblem;
import optigrade.cases.CourseProblem.Kind;
import optigrade.cases.Exercise;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import org.jspecify.annotations.Nullable;

/** One exercise's inputs while they are being chosen. It turns away those on a knife's edge. */
final class Draft {
  private static final String DRAWN = "A generated input";

  /** Every number is shaken by about this much: no comparison may be nearer to its threshold. */
  private static final double SHAKE = 2e-7;

  /** How far shaking may move the answer. */
  private static final double DRIFT = 1e-4;

  private static final int SHAKES = 4;
  private static final int ATTEMPTS = 400;

  /** Drawing goes on until each of the rule's mistakes shows on this many inputs. */
  private static final int SHOWINGS = 3;

  final Dice dice;
  final Course course;

  private final Exercise exercise;
  private final Plan plan;
  private final boolean moved;
  private final Invoker reference = Recorder.invoker(Recorder.REFERENCE);
  private final List<Mistaken> mistakes;
  private final List<Case> cases = new ArrayList<>();

  Draft(Course course, Exercise exercise, Plan plan, List<Mistaken> mistakes, long seed) {
    this.course = course;
    this.exercise = exercise;
    this.plan = plan;
    this.mistakes = mistakes;
    this.dice = new Dice(seed, exercise.id());
    this.moved = seed != Recorder.PUBLIC_SEED;
  }

  List<Case> cases() {
    return List.copyOf(cases);
  }

  List<CourseProblem> problems(Kind kind) {
    return course.problems().stream().filter(problem -> problem.kind() == kind).toList();
  }

  /** Returns a problem's start, which any seed but the public one moves a little. */
  Matrix start(CourseProblem problem) {
    return moved ? dice.near(problem.start()) : problem.start();
  }

  /** Returns the reference's class for this exercise. */
  <T> T solver(Class<T> role) {
    try {
      return role.cast(
          Recorder.REFERENCE.make(
              exercise.className(), role == LineSearch.class ? course.lab().search() : null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The reference solver has no " + exercise.className(), e);
    }
  }

  /** Returns the reference's answer. */
  Answer answer(Call call) {
    return reference.perform(exercise.className(), call).answer();
  }

  /** Adds an input whose answer is sure by construction, such as a tie between dyadic numbers. */
  void add(String rule, Call call) {
    add(rule, Plan.BUILT, call);
  }

  void add(String rule, String origin, Call call) {
    cases.add(caseOf(rule, origin, null, call));
  }

  void add(String rule, Call call, Case.Demand demand) {
    cases.add(new Case(rule, Plan.BUILT, null, call, demand, List.of(answer(call))));
  }

  /** Adds an input that the reference met on a problem, if it is fit to grade. */
  void offer(String rule, CourseProblem problem, @Nullable Integer iteration, Call call) {
    keep(caseOf(rule, problem.title() + (moved ? ", from a moved start" : ""), iteration, call));
  }

  /**
   * Adds this many drawn inputs, and then some for each of the rule's mistakes that shows on few.
   */
  void draw(String rule, int count, Supplier<? extends Call> source) {
    drawSome(rule, count, () -> Optional.of(source.get()));
  }

  /** The same, from a source that sometimes comes up empty. */
  void drawSome(String rule, int count, Supplier<Optional<? extends Call>> source) {
    int kept = 0;
    for (int attempt = 0; kept < count; attempt++) {
      if (attempt == count * ATTEMPTS) {
        throw new IllegalStateException("Too few fair inputs for " + exercise.id() + ", " + rule);
      }
      kept +=
          source.get().filter(call -> keep(caseOf(rule, DRAWN, null, call))).isPresent() ? 1 : 0;
    }
    boolean core = plan.rules().stream().anyMatch(known -> known.id().equals(rule) && known.core());
    for (Mistaken mistake : mistakes) {
      if (mistake.slips().size() == 1
          && (core ? mistake.core() : mistake.guards().contains(rule))) {
        drawUntilShown(rule, mistake, source);
      }
    }
  }

  private void drawUntilShown(
      String rule, Mistaken mistake, Supplier<Optional<? extends Call>> source) {
    long shown = cases.stream().filter(input -> shows(mistake, input)).limit(SHOWINGS).count();
    for (int attempt = 0; shown < SHOWINGS && attempt < ATTEMPTS / 8; attempt++) {
      Optional<Case> input = source.get().map(call -> caseOf(rule, DRAWN, null, call));
      shown += input.filter(drawn -> shows(mistake, drawn) && keep(drawn)).isPresent() ? 1 : 0;
    }
  }

  private Case caseOf(String rule, String origin, @Nullable Integer iteration, Call call) {
    List<Answer> right = new ArrayList<>(List.of(answer(call)));
    for (Invoker.Maker convention : plan.conventions()) {
      right.add(Recorder.invoker(convention).perform(exercise.className(), call).answer());
    }
    return new Case(rule, origin, iteration, call, plan.demand(rule, right.get(0)), right);
  }

  private boolean keep(Case input) {
    Answer right = input.right().get(0);
    boolean fit =
        !(right instanceof Answer.Fault)
            && input.accepts(right)
            && plan.isFair(input.call(), right)
            && isSteady(input)
            && chargesOnlyItsRule(input);
    return fit && cases.add(input);
  }

  /**
   * Runs the reference with all its numbers shaken, each time one way and then the opposite way. A
   * tie falls differently in one of the two, and an ill-conditioned answer moves far.
   */
  private boolean isSteady(Case input) {
    for (int i = 0; i < 2 * SHAKES; i++) {
      Random noise = new Random(i / 2);
      double size = i % 2 == 0 ? SHAKE : -SHAKE;
      Answer shaken =
          reference
              .performShaken(
                  exercise.className(), input.call(), () -> 1 + size * (2 * noise.nextDouble() - 1))
              .answer();
      if (!input.acceptsWithin(DRIFT, shaken, 0) && input.demand() != Case.Demand.WOLFE) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a solver that lacks only other rules' guards gets this input right. */
  private boolean chargesOnlyItsRule(Case input) {
    return mistakes.stream()
        .filter(mistake -> !mistake.core() && !mistake.guards().contains(input.rule()))
        .noneMatch(mistake -> shows(mistake, input));
  }

  private boolean shows(Mistaken mistake, Case input) {
    return !input.accepts(
        Recorder.invoker(mistake.maker()).perform(exercise.className(), input.call()).answer());
  }
}
