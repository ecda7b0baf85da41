package optigrade.core.check;

import java.util.List;
import java.util.function.Supplier;
import optigrade.core.course.Course;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Demand;
import optigrade.core.recording.Rule;
import optigrade.core.result.Counterexample;
import optigrade.core.result.Iteration;
import optigrade.core.text.Texts;
import optigrade.core.topics.Topics;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;

/** Picks a failed rule's smallest input, and says what is wrong with its answer. */
record Counterexamples(ExerciseRun run, Course course, Supplier<Clues> clues) {
  private static final Texts TEXTS = new Texts("checks");

  /**
   * Returns the first recorded input that fails, or else the shrunk generated one.
   *
   * @param remembers whether the input fails only after others, so that no single test shows it
   */
  Counterexample of(Rule rule, boolean remembers) {
    return Observation.example(rule, run.observations(rule.id()::equals))
        .map(seen -> recorded(seen, remembers))
        .orElseGet(() -> unrecorded(rule.id(), run.violation(rule.id()).orElseThrow()));
  }

  private TopicChecks topic() {
    return Topics.of(run.exercise.role()).checks();
  }

  private Counterexample recorded(Observation seen, boolean remembers) {
    Case input = seen.input();
    Relation relation =
        input.demand() == Demand.EQUAL || input.demand() == Demand.SAME_START
            ? null
            : topic().relation(run.exercise, input);
    Value expected = input.demand().exact() ? (Value) seen.expected() : null;
    String problem =
        seen.yours() instanceof Fault fault
            ? FaultMessages.of(fault, run.exercise, course)
            : topic()
                .problem(seen)
                .orElseGet(() -> Differences.of(seen.yours(), seen.expected(), input.tolerance()));
    List<Integer> wrongEntries =
        seen.yours() instanceof Value.Numbers yours
                && expected instanceof Value.Numbers right
                && yours.matrix().sameShape(right.matrix())
            ? Closeness.wrongEntries(input.tolerance(), yours.matrix(), right.matrix())
            : List.of();
    List<Assertion> assertions =
        relation == null
            ? Assertion.equalTo((Value) seen.expected(), seen.yours(), input)
            : List.of(new Assertion.Holds(relation, expected));
    return new Counterexample(
        input.origin(),
        remembers ? problem + " " + TEXTS.get("after-others") : problem,
        input.call(),
        seen.yours(),
        expected,
        seen.yours() instanceof Value.Points
            ? Integer.valueOf(seen.agreement())
            : input.iteration(),
        wrongEntries,
        topic().trials(input.call(), seen.reply()),
        remembers ? "" : test(input.rule(), input.call(), seen.yours(), assertions),
        iterations(seen));
  }

  private Counterexample unrecorded(String rule, Violation violation) {
    Call call = violation.call();
    Reply reply = violation.reply();
    boolean modifies = rule.equals(Rule.ARGUMENTS);
    Call.Reuse reuse = call.reuse();
    String problem;
    Assertion assertion;
    if (violation.relation() != null) {
      problem = violation.relation().problem();
      assertion = new Assertion.Holds(violation.relation(), null);
    } else if (!modifies) {
      problem = FaultMessages.of((Fault) reply.answer(), run.exercise, course);
      assertion = new Assertion.Returns();
    } else if (reuse != null && reply.modified().get(0).equals(Reply.EARLIER_ANSWER)) {
      problem = TEXTS.get("earlier-answer", reuse.later().method());
      assertion = new Assertion.SameAfter(reuse.later());
    } else {
      problem = TEXTS.get("modified", reply.modified().get(0));
      assertion = new Assertion.Unchanged(reply.modified().get(0));
    }
    return new Counterexample(
        TEXTS.get(modifies ? "origin.first" : "origin.shrunk"),
        problem,
        call,
        reply.answer(),
        null,
        null,
        List.of(),
        topic().trials(call, reply),
        test(rule, call, reply.answer(), List.of(assertion)),
        modifies ? List.of() : iterations(call, reply));
  }

  private String test(String rule, Call call, Answer yours, List<Assertion> assertions) {
    boolean endless =
        yours instanceof Fault fault
            && (fault.cause() == Fault.Cause.EVALUATIONS
                || fault.cause() == Fault.Cause.ITERATIONS);
    boolean overtime =
        yours instanceof Fault fault
            && (fault.cause() == Fault.Cause.CPU_TIME || fault.cause() == Fault.Cause.WALL_TIME);
    return run.testWriter()
        .write(
            new PastedTest(
                run.exercise.className(), rule, call.invocation(), endless, overtime, assertions));
  }

  private List<Iteration> iterations(Observation seen) {
    if (!(seen.expected() instanceof Value.Points right)) {
      return List.of();
    }
    List<List<Exchange>> yours = topic().callsByPoint(seen.input().call(), seen.reply().log());
    // With no trace to go by, the calls of the parts tell how far the loop came.
    int shared =
        seen.yours() instanceof Value.Points
            ? seen.agreement()
            : seen.overruns() ? right.points().size() : yours.size() + 1;
    List<Exchange> expected = clues.get().cases().get(seen.index()).log();
    return Iterations.before(
        right.points(), shared, yours, topic().callsByPoint(seen.input().call(), expected));
  }

  /** A generated run has no right trace, so the student's is used if its points fit the start. */
  private List<Iteration> iterations(Call call, Reply reply) {
    if (reply.answer() instanceof Value.Points trace) {
      List<Matrix> points = trace.points();
      for (Value given : call.invocation().arguments()) {
        if (given instanceof Value.Numbers start
            && points.stream().allMatch(start.matrix()::sameShape)) {
          return Iterations.before(
              points, points.size(), topic().callsByPoint(call, reply.log()), List.of());
        }
      }
    }
    return List.of();
  }
}
