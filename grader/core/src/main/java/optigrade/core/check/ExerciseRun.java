package optigrade.core.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.core.recording.Demand;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.run.Subject;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.jspecify.annotations.Nullable;

/** One exercise while it is being checked: what was asked of it, and what it answered. */
final class ExerciseRun {
  /** Calls are sent this many at a time, which bounds what an endless search can cost. */
  private static final int BATCH = 16;

  final Exercise exercise;
  final Rubric rubric;

  private final Subject subject;
  private final int outputLimit;
  private final Map<String, List<Integer>> casesByRule;
  private final Map<Integer, Reply> replies = new HashMap<>();
  private final Map<Integer, Observation> judged = new TreeMap<>();

  private final Map<String, Violation> violations = new HashMap<>();
  private final Map<String, Integer> generated = new HashMap<>();
  private final Set<Integer> excused = new HashSet<>();

  /** The rules with a call that had to be stopped. Their other inputs are not asked. */
  private final Set<String> exhausted = new HashSet<>();

  private final StringBuilder printed = new StringBuilder();
  private final Set<String> modified = new LinkedHashSet<>();
  private @Nullable Violation fatal;
  private boolean wasStopped;
  private int calls;
  private int modifyingCalls;
  private int convention;

  ExerciseRun(Exercise exercise, Rubric rubric, Subject subject, int outputLimit) {
    this.exercise = exercise;
    this.rubric = rubric;
    this.subject = subject;
    this.outputLimit = outputLimit;
    this.casesByRule =
        IntStream.range(0, rubric.cases().size())
            .boxed()
            .collect(Collectors.groupingBy(i -> rubric.cases().get(i).rule()));
  }

  /** Asks all recorded inputs, rule by rule. */
  void askRecorded() {
    rubric.rules().forEach(this::askRecorded);
    excused.addAll(ChargedOnce.excused(rubric, judged.values(), this::isAnswered));
  }

  /** Asks a rule's recorded inputs, until one of them has to be stopped. */
  private void askRecorded(Rule rule) {
    List<Integer> indices = casesOf(rule.id());
    for (int from = 0; from < indices.size() && shouldAsk(rule); from += BATCH) {
      List<Integer> batch = indices.subList(from, Math.min(indices.size(), from + BATCH));
      List<Reply> answered =
          perform(batch.stream().map(i -> rubric.cases().get(i).call()).toList());
      for (int i = 0; i < answered.size(); i++) {
        note(rubric.cases().get(batch.get(i)).call(), answered.get(i));
      }
      for (int i = 0; i < answered.size(); i++) {
        Case input = rubric.cases().get(batch.get(i));
        replies.put(
            batch.get(i), withAllowedSteps(input, garbledIfOtherType(input, answered.get(i))));
        if (answered.get(i).answer() instanceof Fault fault
            && fault.cause() == Fault.Cause.EVALUATIONS) {
          exhausted.add(rule.id());
        }
      }
      if (fatal != null && !rule.core() && isDueToInput(fatal)) {
        fatal = null;
        wasStopped = true;
        exhausted.add(rule.id());
      }
    }
    int conventions = rubric.cases().get(0).right().size();
    if (conventions > 1) {
      convention =
          IntStream.range(0, conventions)
              .boxed()
              .max(Comparator.comparing(this::agreement))
              .orElseThrow();
      judged.clear();
    }
    replies.forEach(
        (index, reply) ->
            judged.computeIfAbsent(
                index, i -> Observation.of(i, rubric.cases().get(i), reply, convention)));
  }

  /** A method cannot return another type than it declares, so such a reply was forged. */
  private Reply garbledIfOtherType(Case input, Reply reply) {
    if (reply.answer() instanceof Fault
        || input.right().get(0).getClass().isInstance(reply.answer())) {
      return reply;
    }
    Reply garbled = Reply.of(new Fault(Fault.Cause.GARBLED, "", List.of()));
    fatal = new Violation(input.call(), garbled, null);
    return garbled;
  }

  /** Where only the start of a trace counts, a loop that overran is judged by its allowed steps. */
  private static Reply withAllowedSteps(Case input, Reply reply) {
    boolean overran =
        reply.answer() instanceof Fault fault && fault.cause() == Fault.Cause.ITERATIONS;
    if (!overran || input.demand() != Demand.SAME_START) {
      return reply;
    }
    return reply.log().stream()
        .filter(exchange -> exchange.isOf(Exchange.TRACE))
        .filter(exchange -> exchange.result() instanceof Value.Points)
        .findFirst()
        .map(steps -> new Reply(steps.result(), reply.modified(), reply.log(), reply.printed()))
        .orElse(reply);
  }

  /**
   * Returns whether a hang, an exit or the like belongs to its input, and not to the whole class.
   */
  private static boolean isDueToInput(Violation stop) {
    Fault fault = (Fault) stop.reply().answer();
    return switch (fault.cause()) {
      case CPU_TIME, WALL_TIME -> !fault.ranOutOfTotalTime();
      case RECURSION, MEMORY, EXIT, KEYBOARD -> true;
      default -> false;
    };
  }

  /** A guard that can earn nothing is still asked, for its diagnosis, unless that may take long. */
  private boolean shouldAsk(Rule rule) {
    boolean slow = wasStopped || rule.id().equals(Rule.RANGE);
    return fatal == null
        && !exhausted.contains(rule.id())
        && Collections.disjoint(exhausted, rule.needs())
        && (!slow || rule.needs().stream().allMatch(this::holds));
  }

  private long agreement(int convention) {
    return replies.entrySet().stream()
        .filter(
            reply ->
                rubric.cases().get(reply.getKey()).accepts(reply.getValue().answer(), convention))
        .count();
  }

  /** Performs calls, and notes nothing of them. A fatal reply is the last. */
  List<Reply> perform(List<Call> batch) {
    List<Reply> answered = subject.perform(exercise.className(), batch);
    if (answered.size() != batch.size() && answered.stream().noneMatch(Reply::fatal)) {
      throw new IllegalStateException(answered.size() + " replies to " + batch.size() + " calls");
    }
    return answered;
  }

  private void note(Call call, Reply reply) {
    calls++;
    printed.append(
        reply.printed(), 0, Math.min(reply.printed().length(), outputLimit + 1 - printed.length()));
    if (reply.fatal()) {
      fatal = new Violation(call, reply, null);
    } else if (!reply.modified().isEmpty()) {
      modifyingCalls++;
      modified.addAll(reply.modified());
      violations.putIfAbsent(Rule.ARGUMENTS, new Violation(call, reply, null));
    }
  }

  /** Returns whether the class gets an input right when that is the first thing it is asked. */
  boolean isRightAlone(Observation observation) {
    subject.forget();
    return observation.input().accepts(askAside(observation.input().call()), convention);
  }

  /** Performs a call that counts for nothing. */
  Answer askAside(Call call) {
    return subject.perform(exercise.className(), List.of(call)).get(0).answer();
  }

  /** Counts one generated input of a rule, and returns what its replies violate. */
  Optional<Violation> judge(String rule, Try input, List<Reply> answered) {
    generated.merge(rule, 1, Integer::sum);
    for (int i = 0; i < answered.size(); i++) {
      note(input.calls().get(i), answered.get(i));
    }
    return fatal().or(() -> input.judge(answered));
  }

  /** Notes the smallest input on which one of a rule's properties failed. */
  void violate(String rule, Violation violation) {
    violations.put(rule, violation);
  }

  /** Returns whether one of a rule's inputs ended the exercise. */
  boolean endedIn(String rule) {
    return violation(rule).equals(fatal())
        || observations(rule::equals).stream().anyMatch(seen -> seen.reply().fatal());
  }

  /** Returns the recorded inputs that were answered, in order, but for those charged elsewhere. */
  List<Observation> observations(Predicate<String> rules) {
    return judged.values().stream()
        .filter(seen -> rules.test(seen.input().rule()) && !excused.contains(seen.index()))
        .toList();
  }

  private List<Integer> casesOf(String rule) {
    return casesByRule.getOrDefault(rule, List.of());
  }

  private boolean isAnswered(String rule) {
    return judged.keySet().containsAll(casesOf(rule));
  }

  /** Returns whether all of a rule's recorded inputs were answered, and no input failed. */
  boolean holds(String rule) {
    for (Integer index : casesOf(rule)) {
      Observation seen = judged.get(index);
      if (seen == null || !(seen.right() || excused.contains(index))) {
        return false;
      }
    }
    return !violations.containsKey(rule);
  }

  /** Returns whether a rule can still earn its points. */
  boolean isOpen(Rule rule) {
    return fatal == null && holds(rule.id()) && rule.needs().stream().allMatch(this::holds);
  }

  Optional<Violation> violation(String rule) {
    return Optional.ofNullable(violations.get(rule));
  }

  Optional<Violation> fatal() {
    return Optional.ofNullable(fatal);
  }

  int inputs(String rule) {
    return rule.equals(Rule.ARGUMENTS)
        ? calls
        : observations(rule::equals).size() + generated.getOrDefault(rule, 0);
  }

  int failedInputs(String rule) {
    return rule.equals(Rule.ARGUMENTS)
        ? modifyingCalls
        : (int) observations(rule::equals).stream().filter(Observation::wrong).count()
            + (violations.containsKey(rule) ? 1 : 0);
  }

  PastedTest.Writer testWriter() {
    return subject instanceof PastedTest.Writer writer ? writer : JavaTest::write;
  }

  List<String> modified() {
    return List.copyOf(modified);
  }

  String printed() {
    return printed.length() > outputLimit
        ? printed.substring(0, outputLimit) + "…"
        : printed.toString();
  }
}
