package optigrade.reference.own;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import optigrade.core.check.Checker;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.language.Loader;
import optigrade.core.recording.Case;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.run.Sandbox;
import optigrade.reference.record.PointShares;
import optigrade.runner.protocol.Value;

/** Finds which of its role's properties a solution has. */
record OwnProperties(Course course, Exercise exercise, Sandbox sandbox) {
  /** A student's failing input is shrunk to others, so a property is tried on more than its own. */
  private static final int SEEDS = 3;

  /** Returns the exercise's rules, with their points and with these properties in its formula. */
  static List<Rule> rules(Exercise exercise, List<String> properties) {
    return PointShares.share(exercise.points(), Catalogue.rules(exercise)).stream()
        .map(
            rule ->
                new Rule(
                    rule.id(),
                    rule.points(),
                    rule.needs(),
                    rule.core() ? properties : List.of(),
                    rule.statement()))
        .toList();
  }

  /** Returns the names of the properties that hold. */
  List<String> held(OwnProgram solution, List<Case> cases) {
    // A property needs no recorded input, but may look up a constant among them.
    List<Case> few =
        Stream.concat(cases.stream().limit(1), cases.stream().filter(OwnProperties::isConstant))
            .distinct()
            .toList();
    return Catalogue.sourcesOfInputs(exercise).stream()
        .flatMap(source -> Catalogue.rules(source).stream())
        .flatMap(rule -> rule.properties().stream())
        .distinct()
        .filter(name -> holds(solution, new Rubric(rules(exercise, List.of(name)), few)))
        .toList();
  }

  private boolean holds(OwnProgram solution, Rubric rubric) {
    return IntStream.range(0, SEEDS)
        .allMatch(shift -> Checker.passes(course, exercise, rubric, solution.subject(), shift));
  }

  /**
   * Returns the answers of the methods that a script has no function for. Where the course file
   * does not give one, it is the built-in answer under which the solution has the most properties.
   */
  List<Case> scriptsConstants(List<Candidate> candidates) throws IOException {
    if (exercise.code().language() == Course.Language.JAVA) {
      return List.of();
    }
    Map<String, List<Candidate>> byMethod =
        candidates.stream()
            .filter(one -> isConstant(one.builtIn()))
            .collect(
                Collectors.groupingBy(
                    one -> one.call().invocation().method(), TreeMap::new, Collectors.toList()));
    List<Case> constants = new ArrayList<>();
    for (Map.Entry<String, List<Candidate>> method : byMethod.entrySet()) {
      String given = exercise.code().constants().get(method.getKey());
      List<Case> choices =
          method.getValue().stream()
              .map(
                  one ->
                      one.answered(
                          given == null ? one.builtIn().right().get(0) : new Value.Word(given)))
              .distinct()
              .toList();
      constants.add(choices.size() == 1 ? choices.get(0) : likeliest(choices));
    }
    return constants;
  }

  private Case likeliest(List<Case> choices) throws IOException {
    Map<Case, Integer> counts = new HashMap<>();
    for (Case choice : choices) {
      Rubric rubric = new Rubric(Catalogue.rules(exercise), List.of(choice));
      try (Loader loader =
              OwnProgram.loader(course, List.of(exercise), Map.of(exercise.id(), rubric), sandbox);
          OwnProgram solution =
              new OwnProgram(
                  loader, course, Map.of(exercise, exercise.code().solution()), List.of())) {
        List<String> held =
            Checker.properties(exercise).stream()
                .filter(
                    name ->
                        holds(
                            solution, new Rubric(rules(exercise, List.of(name)), List.of(choice))))
                .toList();
        counts.put(choice, held.size());
      }
    }
    int most = Collections.max(counts.values());
    List<Case> best =
        choices.stream().filter(choice -> counts.getOrDefault(choice, 0) == most).toList();
    if (best.size() > 1) {
      String method = best.get(0).call().invocation().method();
      throw exercise
          .code()
          .solution()
          .refuse(
              0,
              OwnProgram.TEXTS.get(
                  "constant-unknown",
                  method,
                  best.stream()
                      .map(
                          choice ->
                              "\""
                                  + ((Value.Word) choice.right().get(0))
                                      .name()
                                      .toLowerCase(Locale.ROOT)
                                  + "\"")
                      .collect(Collectors.joining(" or "))));
    }
    return best.get(0);
  }

  private static boolean isConstant(Case input) {
    return input.call().invocation().arguments().isEmpty();
  }
}
