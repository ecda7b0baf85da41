package optigrade.cli.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import optigrade.core.check.Assertion;
import optigrade.core.check.Checker;
import optigrade.core.check.PastedTest;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rule;
import optigrade.core.run.LocalSubject;
import optigrade.core.run.Subject;
import optigrade.reference.References;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/** The tests to paste that the known mistakes bring, one of each kind for each exercise. */
public final class PastedExamples {
  public record Example(Exercise exercise, PastedTest test, Invoker.Maker mistaken) {
    @Override
    public String toString() {
      return exercise.id() + " " + exercise.conventions() + " " + kind(test);
    }
  }

  private static List<Example> all;

  private PastedExamples() {}

  /** Returns those of the chosen exercises, as they are by default. */
  public static synchronized List<Example> all() {
    if (all == null) {
      all = Solvers.CHOSEN.stream().flatMap(e -> of(e, Solvers.recordings(e)).stream()).toList();
    }
    return all;
  }

  private static List<Example> of(Exercise exercise, Recordings recordings) {
    Map<String, Example> kinds = new LinkedHashMap<>();
    Checker checker = new Checker(recordings);
    int evaluations = recordings.course().limits().evaluations();
    Invoker right = new Invoker(References.following(List.of(exercise)), evaluations);
    Map<Call, Reply> recorded = new HashMap<>();
    for (Case input : recordings.rubric(exercise.id()).cases()) {
      recorded.put(input.call(), right.perform(exercise.className(), input.call()));
    }
    List<String> withProperties =
        recordings.rubric(exercise.id()).rules().stream()
            .filter(rule -> !rule.properties().isEmpty())
            .map(Rule::id)
            .toList();
    Set<Set<String>> guards = new HashSet<>();
    for (MistakenSolver mistake : Solvers.singles(exercise)) {
      List<PastedTest> tests = new ArrayList<>();
      Subject mistaken = new LocalSubject(mistake::maker, evaluations);
      if (guards.add(mistake.guards())) {
        checker.check(exercise, new Collector(mistaken, Map.of(), tests));
      }
      // A property is tried only on code that gets the recorded inputs right.
      if (mistake.core() || mistake.guards().stream().anyMatch(withProperties::contains)) {
        checker.check(exercise, new Collector(mistaken, recorded, tests));
      }
      tests.forEach(
          test -> kinds.putIfAbsent(kind(test), new Example(exercise, test, mistake.maker())));
    }
    return List.copyOf(kinds.values());
  }

  private static String kind(PastedTest test) {
    return test.assertions().stream()
        .map(
            a ->
                a instanceof Assertion.Holds holds
                    ? holds.relation().name()
                    : a.getClass().getSimpleName())
        .distinct()
        .collect(
            Collectors.joining(
                " ",
                test.rule() + " " + test.invocation().method() + " ",
                test.endless() ? " endless" : ""));
  }

  /** Answers some calls from a table, and keeps the tests that it is asked to write. */
  private record Collector(Subject subject, Map<Call, Reply> known, List<PastedTest> tests)
      implements Subject, PastedTest.Writer {
    @Override
    public List<Reply> perform(String className, List<Call> calls) {
      return calls.stream().allMatch(known::containsKey)
          ? calls.stream().map(known::get).toList()
          : subject.perform(className, calls);
    }

    @Override
    public String write(PastedTest test) {
      tests.add(test);
      return "";
    }

    @Override
    public void forget() {
      subject.forget();
    }

    @Override
    public void close() {}
  }
}
