package optigrade.reference.record;

import java.util.List;
import java.util.stream.Stream;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Rule;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;

/** Finds the guards that an input tests besides its own rule, so that one fault is charged once. */
final class Guards {
  private final Exercise exercise;
  private final Plan plan;
  private final List<Rule> rules;

  /** The solvers that are wrong in one guard only, in one way or in several. */
  private final List<MistakenSolver> lackingOne;

  private final List<MistakenSolver> lackingUngraded;

  Guards(Exercise exercise, Plan plan, Mistakes mistakes) {
    this.exercise = exercise;
    this.plan = plan;
    this.rules = Catalogue.rules(exercise);
    this.lackingOne = mistakes.inOneGuard();
    this.lackingUngraded = mistakes.unguarded();
  }

  boolean isCore(String rule) {
    return rules.stream().anyMatch(known -> known.id().equals(rule) && known.core());
  }

  /** Returns whether an input depends on no guard that the course leaves ungraded. */
  boolean isGraded(Case input) {
    return exercise.grades(input.rule())
        && input.alsoTests().stream().allMatch(exercise::grades)
        && !needsUngraded(input);
  }

  /** Returns whether a solver that lacks only other rules' guards gets an input right. */
  boolean chargesOneRule(Case input) {
    return shownBy(input).findAny().isEmpty() && !needsUngraded(input);
  }

  /** Notes which other guards a guard's input also tests. A core input must be of ordinary size. */
  Case noted(Case input) {
    if (!isCore(input.rule())) {
      return with(input, Stream.concat(shownBy(input), bySize(input)));
    }
    if (!plan.range().isOrdinary(input)) {
      throw new IllegalStateException("Too unusual for a core rule: " + input);
    }
    return input;
  }

  /** Notes only the guards that an input's size calls for, which set its tolerance. */
  Case notedBySize(Case input) {
    return with(input, bySize(input));
  }

  /** Returns whether a solver gets an input wrong. */
  boolean shows(MistakenSolver solver, Case input) {
    return !input.accepts(
        Recorder.invoker(solver.maker()).perform(exercise.className(), input.call()).answer());
  }

  private boolean needsUngraded(Case input) {
    return lackingUngraded.stream().anyMatch(solver -> shows(solver, input));
  }

  /** Returns the other guards without which a solver gets this input wrong. */
  private Stream<String> shownBy(Case input) {
    return lackingOne.stream()
        .filter(solver -> !solver.guards().contains(input.rule()) && shows(solver, input))
        .flatMap(solver -> solver.guards().stream());
  }

  private Stream<String> bySize(Case input) {
    if (input.inRange()) {
      return plan.range().needs(input.call());
    }
    return plan.range().isOrdinary(input) ? Stream.empty() : Stream.of(Rule.RANGE);
  }

  private static Case with(Case input, Stream<String> alsoTests) {
    return new Case(
        input.rule(),
        input.origin(),
        input.iteration(),
        input.call(),
        input.demand(),
        input.right(),
        alsoTests.distinct().sorted().toList());
  }
}
