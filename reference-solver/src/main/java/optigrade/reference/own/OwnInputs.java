package optigrade.reference.own;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Closeness;
import optigrade.core.text.Words;
import optigrade.reference.mistakes.Absences;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.record.Fairness;
import optigrade.reference.record.RightAnswers;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Reply;

/**
 * Chooses an own exercise's inputs among the candidates, by what its solution answers.
 *
 * <p>The built-in guards' inputs break a textbook's assumptions: a direction leads uphill, or a
 * curvature is negative. A solution that never thought of this still answers there, and a careful
 * student would differ from it. Such inputs are set aside, and graded only for a wrong version's
 * sake.
 */
final class OwnInputs {
  /** The built-in exercises' test of steadiness, which finds ties and ill-conditioning. */
  private static final Shaking COARSE = new Shaking(Fairness.SHAKE, Fairness.DRIFT, 3);

  /** An iteration that runs down to the last digits may end elsewhere after mere rounding. */
  private static final Shaking FINE = new Shaking(1e-14, Closeness.TOLERANCE / 10, 1);

  /** A source is foreign if its share of finite answers is below this part of the best source's. */
  private static final double AT_HOME = 0.9;

  private record Shaking(double size, double drift, int pairs) {}

  /** A candidate, and what the solution makes of it. */
  record Tried(Candidate candidate, Reply reply, Case input) {
    Call call() {
      return candidate.call();
    }

    private boolean isFinite() {
      return !(reply.answer() instanceof Fault)
          && Closeness.matrices(reply.answer()).stream()
              .allMatch(matrix -> Double.isFinite(matrix.largest()));
    }

    private boolean givesUp() {
      return Candidate.givesUp(call(), reply.answer());
    }
  }

  private final Exercise exercise;
  private final OwnProgram solution;
  private final int evaluations;
  private final List<Tried> tried = new ArrayList<>();

  /** Every input with a finite and steady answer. */
  final List<Tried> steady;

  /** Those of them that are fair to ask of every student. */
  final List<Tried> fair;

  /**
   * @throws UnusableInput if the solution throws, hangs, modifies an argument or is not repeatable
   */
  OwnInputs(Exercise exercise, OwnProgram solution, List<Candidate> candidates, int evaluations) {
    this.exercise = exercise;
    this.solution = solution;
    this.evaluations = evaluations;
    List<Call> calls = candidates.stream().map(Candidate::call).toList();
    List<Reply> replies = solution.perform(exercise.className(), calls, evaluations);
    for (int i = 0; i < calls.size(); i++) {
      tried.add(
          new Tried(
              candidates.get(i),
              replies.get(i),
              candidates.get(i).answered(replies.get(i).answer())));
    }
    List<Tried> usable = fairOnes();
    usable.forEach(this::requireClean);
    solution.requireRepeatable(
        exercise, calls, replies.stream().map(Reply::answer).toList(), evaluations);

    List<Tried> finite =
        tried.stream()
            .filter(Tried::isFinite)
            .filter(one -> one.input().accepts(one.reply().answer()))
            .toList();
    steady = steadyOnes(steadyOnes(finite, COARSE), FINE);
    Set<Tried> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(usable);
    fair = steady.stream().filter(kept::contains).toList();
  }

  private void requireClean(Tried one) {
    if (one.reply().answer() instanceof Fault fault && one.candidate().guard().isEmpty()) {
      throw solution.refuse(fault, one.call());
    }
    if (!one.reply().modified().isEmpty()) {
      throw exercise
          .code()
          .solution()
          .refuse(
              0,
              OwnProgram.TEXTS.get(
                  "modifies", Words.list(one.reply().modified()), OwnProgram.shown(one.call())));
    }
  }

  private List<Tried> fairOnes() {
    Map<Exercise, List<Tried>> bySource =
        tried.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.candidate().source(), LinkedHashMap::new, Collectors.toList()));
    double best =
        bySource.values().stream().mapToDouble(OwnInputs::finiteShare).max().orElseThrow();
    List<Tried> kept = new ArrayList<>();
    bySource.forEach(
        (source, all) -> {
          if (finiteShare(all) >= AT_HOME * best) {
            Set<String> lacking = lackingGuards(source, all);
            all.stream().filter(one -> isFair(one, lacking)).forEach(kept::add);
          }
        });
    return kept;
  }

  /**
   * A barrier is infinite on half of a penalty's inputs, and its other answers there mean nothing.
   */
  private static double finiteShare(List<Tried> ofOneSource) {
    return ofOneSource.stream()
        .filter(one -> one.candidate().guard().isEmpty() && !one.candidate().refused())
        .mapToInt(one -> one.isFinite() ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isFair(Tried one, Set<String> lacking) {
    Candidate candidate = one.candidate();
    return !lacking.contains(candidate.guard())
        && Collections.disjoint(lacking, candidate.builtIn().alsoTests())
        && (candidate.refused() ? one.givesUp() : !candidate.isUnusual());
  }

  /**
   * Returns the guards that the solution does without: it answers as the built-in class does with
   * the guard left out, or it never gives up where the guard does.
   */
  private static Set<String> lackingGuards(Exercise source, List<Tried> all) {
    Set<String> lacking = new HashSet<>();
    for (MistakenSolver without : Absences.of(source).singles()) {
      RightAnswers unguarded = RightAnswers.of(without.maker());
      all.stream()
          .filter(one -> without.guards().contains(one.candidate().guard()) && one.isFinite())
          .filter(one -> !one.candidate().builtIn().accepts(one.reply().answer()))
          .filter(
              one ->
                  one.input().accepts(unguarded.perform(source.className(), one.call()).answer()))
          .forEach(one -> lacking.add(one.candidate().guard()));
    }
    all.stream()
        .filter(one -> !one.candidate().guard().isEmpty())
        .filter(one -> Candidate.givesUp(one.call(), one.candidate().builtIn().right().get(0)))
        .collect(Collectors.groupingBy(one -> one.candidate().guard()))
        .forEach(
            (guard, refused) -> {
              if (refused.stream().noneMatch(Tried::givesUp)) {
                lacking.add(guard);
              }
            });
    return lacking;
  }

  /** Shakes each way in turn, so that a tie falls differently in one of the two. */
  private List<Tried> steadyOnes(List<Tried> all, Shaking shaking) {
    List<Tried> left = all;
    for (int i = 0; i < 2 * shaking.pairs(); i++) {
      long seed = i / 2;
      double size = i % 2 == 0 ? shaking.size() : -shaking.size();
      List<Tried> before = left;
      List<Reply> shaken =
          solution.perform(
              exercise.className(),
              before.stream().map(one -> Call.Plain.of(one.call()).shaken(seed, size)).toList(),
              evaluations);
      left =
          IntStream.range(0, before.size())
              .filter(
                  k ->
                      before
                          .get(k)
                          .input()
                          .acceptsWithin(shaking.drift(), shaken.get(k).answer(), 0))
              .mapToObj(before::get)
              .toList();
    }
    return left;
  }
}
