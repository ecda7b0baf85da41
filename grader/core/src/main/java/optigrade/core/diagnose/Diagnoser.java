package optigrade.core.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import optigrade.cases.Case;
import optigrade.cases.Clues;
import optigrade.cases.Exercise;
import optigrade.cases.Role;
import optigrade.cases.Rule;
import optigrade.cases.Sheet;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/** Diagnoses one exercise, rule by rule: by a known mistake if one fits, or else by a pattern. */
public record Diagnoser(
    Exercise exercise, Sheet sheet, Clues clues, List<Observation> observations) {
  private static final Map<String, Texts> MISTAKES = new ConcurrentHashMap<>();

  /** The patterns, the most telling first. A rule gets the first that fits. */
  private static final List<Function<Failure, Optional<Diagnosis>>> PATTERNS =
      List.of(
          Precision::find,
          Resemblances::find,
          TermFit::find,
          Blocks::find,
          LoopHandovers::find,
          TraceShapes::find,
          SearchSteps::find,
          Secant::find);

  /**
   * Returns the diagnoses, those of core rules first.
   *
   * @param remembers whether the failing inputs pass when each is the first call
   * @param modified the arguments that some call changed
   */
  public List<Diagnosis> diagnose(boolean remembers, List<String> modified) {
    List<Diagnosis> diagnoses = new ArrayList<>();
    if (remembers) {
      diagnoses.add(known("java", "state-kept", ""));
    } else {
      diagnoses.addAll(byRule());
    }
    List<String> arguments =
        modified.stream().filter(name -> !name.equals(Reply.EARLIER_ANSWER)).toList();
    if (!arguments.isEmpty()) {
      diagnoses.add(known("java", "argument-modified", Words.list(arguments)));
    }
    if (modified.contains(Reply.EARLIER_ANSWER)) {
      diagnoses.add(known("java", "function-shares-state", ""));
    }
    return diagnoses;
  }

  private List<Diagnosis> byRule() {
    boolean anyAlgorithm =
        sheet.cases().stream().anyMatch(input -> input.demand() == Case.Demand.WOLFE);
    KnownMistakes recorded = new KnownMistakes(sheet, clues, observations);
    Map<String, List<String>> rulesByMistake = new LinkedHashMap<>();
    Map<String, Diagnosis> inferred = new LinkedHashMap<>();
    Set<String> unexplained = new HashSet<>();
    for (Rule rule : sheet.rules()) {
      Failure failure =
          new Failure(
              rule,
              sheet,
              clues,
              of(List.of(rule.id())),
              of(Stream.concat(rule.needs().stream(), Stream.of(rule.id())).toList()));
      if (failure.wrong().isEmpty()) {
        continue;
      }
      // Under a formula that is wrong in an unknown way, recorded answers could match by accident.
      boolean obscured =
          !anyAlgorithm
              && !Collections.disjoint(unexplained, rule.needs())
              && !(failure.first().input().call() instanceof Call.FormOf);
      if (obscured || failure.everyWrong(Diagnoser::isBlank)) {
        unexplained.add(rule.id());
        continue;
      }
      List<String> mistakes =
          anyAlgorithm
              ? WolfeHabits.find(failure, observations)
              : recorded.explain(rule, rulesByMistake.keySet());
      mistakes.forEach(
          mistake ->
              rulesByMistake.computeIfAbsent(mistake, id -> new ArrayList<>()).add(rule.id()));
      if (mistakes.isEmpty()) {
        unexplained.add(rule.id());
        if (of(rule.needs()).stream().allMatch(Observation::right)) {
          infer(failure).forEach(found -> inferred.putIfAbsent(found.id(), found));
        }
      }
    }
    List<Diagnosis> diagnoses = new ArrayList<>();
    rulesByMistake.forEach(
        (id, rules) ->
            diagnoses.add(known(family(exercise.role()), id, Words.list(methods(rules)))));
    // A formula that is wrong in an unknown way matters more than a known missing guard.
    boolean coreKnown =
        rulesByMistake.values().stream().flatMap(List::stream).anyMatch(this::isCore);
    diagnoses.addAll(coreKnown ? diagnoses.size() : 0, inferred.values());
    return diagnoses;
  }

  /** Returns what is wrong and when. A guard's inputs are all of a kind, so it needs only one. */
  private static Stream<Diagnosis> infer(Failure failure) {
    Stream<Diagnosis> what =
        PATTERNS.stream().flatMap(pattern -> pattern.apply(failure).stream()).limit(1);
    Optional<Diagnosis> when = InputKinds.find(failure).or(() -> Decisions.find(failure));
    return Stream.concat(what, when.stream()).limit(failure.rule().core() ? 2 : 1);
  }

  private static boolean isBlank(Observation seen) {
    return seen.yours() instanceof Answer.Fault fault && fault.cause() == Answer.Cause.BLANK;
  }

  private boolean isCore(String id) {
    return sheet.rules().stream().anyMatch(rule -> rule.core() && rule.id().equals(id));
  }

  /** Where a class has several methods, its core rules are named after them. */
  private List<String> methods(List<String> rules) {
    return rules.stream().filter(this::isCore).toList();
  }

  private List<Observation> of(List<String> rules) {
    return observations.stream().filter(seen -> rules.contains(seen.input().rule())).toList();
  }

  private static String family(Role role) {
    return switch (role) {
      case LINE_SEARCH -> "search";
      case DIRECTION -> "direction";
      case UPDATE -> "update";
      case DESCENT_LOOP, QUASI_NEWTON_LOOP, NEWTON_LOOP -> "loop";
      case PENALTY, KKT -> "constraint";
    };
  }

  private static Diagnosis known(String family, String id, String where) {
    Texts texts = MISTAKES.computeIfAbsent("mistakes-" + family, Texts::new);
    return Diagnosis.of(
        id,
        Diagnosis.Kind.KNOWN,
        texts.get(id + ".problem", where),
        texts.get(id + ".evidence", where),
        texts.get(id + ".next", where));
  }
}
