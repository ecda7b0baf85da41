package optigrade.reference.own;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.Status;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.OwnFiles;
import optigrade.core.recording.Case;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Demand;
import optigrade.core.recording.Rule;
import optigrade.reference.record.Plan;
import optigrade.reference.record.Recorder;
import optigrade.reference.record.RightAnswers;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Value;

/**
 * A built-in exercise's input, which an own exercise may take over.
 *
 * @param builtIn the input with that exercise's answer
 * @param core the core rule that it belongs to, or that its guard needs
 * @param guard its rule, if that is a guard which an algorithm may do without, and otherwise empty
 * @param refused whether a built-in exercise of the role gives up on it
 */
record Candidate(Exercise source, Case builtIn, String core, String guard, boolean refused) {
  /** Returns the inputs of all the built-in exercises that an own one draws on. */
  static List<Candidate> all(Course course, Exercise own, long seed) {
    List<Exercise> sources = Catalogue.sourcesOfInputs(own);
    RightAnswers builtIn = RightAnswers.of(Recorder.REFERENCE);
    List<Candidate> all = new ArrayList<>();
    for (Exercise source : sources) {
      List<Rule> rules = Catalogue.rules(source);
      List<String> optional = Catalogue.optionalGuards(source);
      for (Case input : Recorder.inputsOutsideRange(course, source, seed)) {
        Rule rule =
            rules.stream()
                .filter(known -> known.id().equals(input.rule()))
                .findFirst()
                .orElseThrow();
        boolean refused =
            sources.stream()
                .anyMatch(
                    any ->
                        givesUp(
                            input.call(), builtIn.perform(any.className(), input.call()).answer()));
        all.add(
            new Candidate(
                source,
                input,
                rule.core() ? rule.id() : rule.needs().get(0),
                optional.contains(rule.id()) ? rule.id() : "",
                refused));
      }
    }
    return all;
  }

  /** Returns whether an answer is 0, an argument as it was, or a run that was broken off. */
  static boolean givesUp(Call call, Answer answer) {
    if (answer instanceof Value.Points trace) {
      return trace.status() != Status.CONVERGED && trace.status() != Status.ITERATION_LIMIT;
    }
    return answer.equals(new Value.Scalar(0))
        || call.invocation().arguments().stream()
            .anyMatch(
                argument -> argument instanceof Value.Numbers && Closeness.same(answer, argument));
  }

  Call call() {
    return builtIn.call();
  }

  boolean isUnusual() {
    return builtIn.alsoTests().contains(Rule.RANGE);
  }

  /**
   * Returns the input with the solution's answer. Where the built-in exercise lets any answer pass
   * that meets a condition, or looks at only the start of a trace, the whole answer counts here.
   */
  Case answered(Answer right) {
    Demand usual = Plan.of(source).demand(core, call(), builtIn.right().get(0));
    Demand demand = usual.exact() && usual != Demand.SAME_START ? usual : Demand.EQUAL;
    return new Case(
        OwnFiles.FORMULA, builtIn.origin(), null, call(), demand, List.of(right), List.of());
  }
}
