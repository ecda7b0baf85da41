package optigrade.core.check;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.course.Course;
import optigrade.core.course.Fingerprint;
import optigrade.core.course.Wording;
import optigrade.core.diagnose.Diagnoser;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.OtherTextbook;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Rule;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import optigrade.core.result.RuleResult.State;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Fault.Cause;
import optigrade.runner.protocol.Reply;

/** Turns the verdicts on an exercise's rules into points, a status and a summary. */
final class Scoring {
  private static final Texts TEXTS = new Texts("checks");
  private static final int BEHAVIOUR_DIGITS = 5;

  private final ExerciseRun run;
  private final Course course;
  private final Supplier<Clues> clues;
  private final List<Observation> observations;
  private final Map<String, State> states;

  Scoring(ExerciseRun run, Map<String, State> states, Course course, Supplier<Clues> clues) {
    this.run = run;
    this.states = states;
    this.course = course;
    this.clues = clues;
    this.observations = run.observations(rule -> true);
  }

  Findings findings() {
    if (states.values().stream().allMatch(State.PASSED::equals)) {
      return new Findings(
          Outcome.PASSED,
          run.exercise.points(),
          TEXTS.get("passed"),
          List.of(),
          rules(false),
          null,
          run.printed(),
          "");
    }
    if (isUntouched()) {
      return new Findings(
          Outcome.NOT_ATTEMPTED,
          0,
          Wording.of(course).hasFunctions()
              ? TEXTS.reworded(Wording.of(course)::say, "blank-left-in", run.exercise.id())
              : TEXTS.get("not-attempted", run.exercise.className()),
          List.of(),
          List.of(),
          null,
          run.printed(),
          "not-attempted");
    }
    Optional<Fault> fault = fault();
    boolean remembers = run.fatal().isEmpty() && remembers();
    List<RuleResult> rules = rules(remembers);
    int earned = rules.stream().mapToInt(RuleResult::score).sum();
    int range = states.get(Rule.RANGE) == State.FAILED ? 1 : 0;
    // Wrong code never gets full marks, even if the rule that it fails is worth no points.
    int score = Math.max(0, Math.min(run.exercise.points() - 1, earned - range));
    List<Diagnosis> diagnoses =
        course.hints() == Course.Hints.FULL ? diagnoses(remembers) : List.of();
    Outcome status = fault.map(this::status).orElse(Outcome.FAILED);
    String summary =
        fault
            .map(cause -> FaultMessages.of(cause, run.exercise, course))
            .orElseGet(() -> summary(rules));
    return new Findings(
        status, score, summary, diagnoses, rules, fault.orElse(null), run.printed(), behaviour());
  }

  private List<Diagnosis> diagnoses(boolean remembers) {
    List<Diagnosis> mistakes =
        new Diagnoser(run.exercise, run.rubric, clues.get(), observations)
            .diagnose(remembers, run.modified());
    if (remembers || run.fatal().isPresent()) {
      return mistakes;
    }
    Set<String> failed = new HashSet<>(states.keySet());
    failed.removeIf(rule -> states.get(rule) != State.FAILED);
    return new OtherTextbook(run.rubric, clues.get().textbooks(), observations, run::askAside)
        .before(mistakes, failed);
  }

  /** Returns whether every method that takes arguments is still the starter's blank. */
  private boolean isUntouched() {
    return run.fatal().isEmpty()
        && observations.stream()
            .filter(seen -> !seen.input().call().invocation().arguments().isEmpty())
            .allMatch(
                seen ->
                    seen.yours() instanceof Fault fault
                        && fault.cause() == Cause.BLANK
                        && !isInAnotherExercise(fault));
  }

  private boolean isInAnotherExercise(Fault fault) {
    return course.exercises().stream()
        .filter(other -> !other.equals(run.exercise))
        .anyMatch(
            other ->
                fault.frames().stream()
                    .anyMatch(frame -> frame.className().equals("student." + other.className())));
  }

  /** Returns the fault that ended the exercise, or else the first in a failed rule. */
  private Optional<Fault> fault() {
    Stream<Reply> failed =
        states.keySet().stream()
            .filter(rule -> states.get(rule) == State.FAILED)
            .flatMap(
                rule ->
                    Stream.concat(
                        run.observations(rule::equals).stream().map(Observation::reply),
                        run.violation(rule).map(Violation::reply).stream()));
    return Stream.concat(run.fatal().map(Violation::reply).stream(), failed)
        .map(Reply::answer)
        .filter(Fault.class::isInstance)
        .map(Fault.class::cast)
        .min(Comparator.comparing(fault -> fault.cause() == Cause.BLANK));
  }

  private Outcome status(Fault fault) {
    boolean inCore =
        run.rubric.rules().stream()
            .filter(Rule::core)
            .anyMatch(
                rule ->
                    run.observations(rule.id()::equals).stream()
                        .anyMatch(seen -> seen.yours().equals(fault)));
    return switch (fault.cause()) {
      case BLANK, NULL, TOO_LARGE, UNUSABLE -> Outcome.FAILED;
      case EXCEPTION -> inCore ? Outcome.CRASHED : Outcome.FAILED;
      case EVALUATIONS, ITERATIONS -> inCore ? Outcome.TIMEOUT : Outcome.FAILED;
      case SIGNATURE -> Outcome.COMPILE_ERROR;
      case MEMORY -> Outcome.OUT_OF_MEMORY;
      case CPU_TIME, WALL_TIME -> Outcome.TIMEOUT;
      case RECURSION, KEYBOARD, EXIT, THREADS, GARBLED -> Outcome.CRASHED;
    };
  }

  /** Returns whether every input of the first failed rule is answered rightly by a fresh class. */
  private boolean remembers() {
    List<Observation> wrong = observations.stream().filter(Observation::wrong).toList();
    return !wrong.isEmpty()
        && wrong.stream().noneMatch(seen -> seen.reply().fatal())
        && wrong.stream()
            .filter(seen -> seen.input().rule().equals(wrong.get(0).input().rule()))
            .allMatch(run::isRightAlone);
  }

  private List<RuleResult> rules(boolean remembers) {
    return run.rubric.rules().stream()
        .map(
            rule -> {
              State state = Objects.requireNonNull(states.get(rule.id()));
              boolean shown = state == State.FAILED && course.hints() != Course.Hints.RULES;
              return new RuleResult(
                  rule.id(),
                  rule.statement(),
                  state,
                  state == State.PASSED ? rule.points() : 0,
                  rule.points(),
                  run.inputs(rule.id()),
                  run.failedInputs(rule.id()),
                  shown ? new Counterexamples(run, course, clues).of(rule, remembers) : null);
            })
        .toList();
  }

  private String summary(List<RuleResult> rules) {
    RuleResult first =
        rules.stream().filter(rule -> rule.state() == State.FAILED).findFirst().orElseThrow();
    if (first.counterexample() == null) {
      return TEXTS.get("failed", first.id(), first.failedInputs(), first.inputs());
    }
    return first.counterexample().problem()
        + run.observations(first.id()::equals).stream()
            .filter(seen -> seen.wrong() && seen.input().iteration() != null)
            .findFirst()
            .map(
                seen ->
                    " "
                        + TEXTS.get(
                            "first-iteration",
                            seen.input().origin(),
                            String.valueOf(seen.input().iteration())))
            .orElse("");
  }

  private String behaviour() {
    String cause =
        run.fatal().map(fatal -> ((Fault) fatal.reply().answer()).cause().name()).orElse("");
    String answers =
        observations.stream()
            .filter(Observation::wrong)
            .map(seen -> seen.index() + "=" + seen.digest().text(BEHAVIOUR_DIGITS))
            .collect(Collectors.joining(" "));
    return Fingerprint.of(cause.isEmpty() ? states + answers + run.modified() : cause);
  }
}
