package optigrade.reference.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Case;
import optigrade.core.recording.Clues;
import optigrade.core.recording.Digest;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rubric;
import optigrade.core.recording.Rule;
import optigrade.core.run.Sandbox;
import optigrade.reference.References;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.own.OwnSolutions;
import optigrade.runner.Invoker;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;

/** Records a course: the same recordings for the same course and seed, on every machine. */
public final class Recorder {
  /** The seed of the recordings that students get. */
  public static final long PUBLIC_SEED = 0;

  /** Makes the right classes, with the usual conventions. */
  public static final Invoker.Maker REFERENCE = References.following(List.of());

  private static final int DIGEST_DIGITS = 10;

  private record Recorded(String exercise, Rubric rubric, Clues clues) {}

  private final Course course;
  private final OwnSolutions reference;

  private Recorder(Course course, OwnSolutions reference) {
    this.course = course;
    this.reference = reference;
  }

  /**
   * Records a course with fresh inputs.
   *
   * @throws IllegalStateException if a known mistake shows on no input
   */
  public static Recordings record(Course course, long seed) {
    return record(course, seed, Sandbox.Mode.AUTO);
  }

  /**
   * The same, with the instructor's own files in this kind of sandbox.
   *
   * @throws UnusableInput if one of them is unfit
   */
  public static Recordings record(Course course, long seed, Sandbox.Mode mode) {
    try (OwnSolutions reference = new OwnSolutions(course, seed, mode)) {
      Recorder recorder = new Recorder(course, reference);
      List<Recorded> all =
          course.exercises().parallelStream()
              .map(
                  exercise ->
                      exercise.hasOwnSolution()
                          ? recorder.own(exercise)
                          : recorder.record(exercise, seed))
              .toList();
      return Recordings.of(
          course,
          all.stream().collect(Collectors.toMap(Recorded::exercise, Recorded::rubric)),
          all.stream().collect(Collectors.toMap(Recorded::exercise, Recorded::clues)),
          Experiments.run(course, reference).stream().map(LabBudget.Outcome::experiment).toList());
    }
  }

  /**
   * Returns the inputs that a built-in exercise would have in a course, but for those of {@code
   * range}.
   */
  public static List<Case> inputsOutsideRange(Course course, Exercise builtIn, long seed) {
    Plan plan = Plan.of(builtIn);
    Inputs inputs =
        new Inputs(
            course,
            builtIn,
            plan,
            Mistakes.of(builtIn),
            RightAnswers.of(References.following(List.of(builtIn))),
            seed);
    plan.choose(inputs);
    return inputs.cases().stream().filter(input -> !input.inRange()).toList();
  }

  private Recorded own(Exercise exercise) {
    Rubric rubric = reference.rubric(exercise);
    Clues alone = reference.clues(exercise);
    List<Clues.Clue> clues = new ArrayList<>();
    for (Clues.Clue clue : alone.cases()) {
      Map<String, String> others = others(exercise, rubric.cases().get(clues.size()));
      clues.add(new Clues.Clue(clue.terms(), others, clue.altered(), clue.log(), clue.digests()));
    }
    return new Recorded(
        exercise.id(), rubric, new Clues(clues, alone.variants(), alone.messages()));
  }

  /**
   * Records built-in exercises quickly, with the same inputs. The clues name only mistakes in the
   * guards, and there are no ungraded runs.
   */
  public static Recordings draft(Course course, long seed) {
    return draft(
        course,
        seed,
        exercise ->
            Mistakes.of(exercise).variants().stream().filter(variant -> !variant.core()).toList());
  }

  /** The same, with clues for these variants. A single mistake among them must show on an input. */
  public static Recordings draft(
      Course course, long seed, Function<Exercise, List<MistakenSolver>> variants) {
    try (OwnSolutions reference = new OwnSolutions(course, seed, Sandbox.Mode.AUTO)) {
      Recorder recorder = new Recorder(course, reference);
      Map<String, Rubric> rubrics = new HashMap<>();
      Map<String, Clues> clues = new HashMap<>();
      for (Exercise exercise : course.exercises()) {
        Rubric rubric = recorder.rubric(exercise, seed);
        rubrics.put(exercise.id(), rubric);
        clues.put(
            exercise.id(), recorder.clues(exercise, variants.apply(exercise), rubric.cases()));
      }
      return Recordings.of(course, rubrics, clues, List.of());
    }
  }

  private Recorded record(Exercise exercise, long seed) {
    Rubric rubric = rubric(exercise, seed);
    Clues clues = clues(exercise, Mistakes.of(exercise).variants(), rubric.cases());
    return new Recorded(
        exercise.id(), rubric, clues.with(TextbookRecorder.record(exercise, rubric.cases())));
  }

  private Rubric rubric(Exercise exercise, long seed) {
    Plan plan = Plan.of(exercise);
    Inputs inputs = new Inputs(course, exercise, plan, Mistakes.of(exercise), reference, seed);
    if (exercise.grades(Rule.RANGE)) {
      plan.range().choose(inputs);
    }
    plan.choose(inputs);
    List<Rule> rules = Catalogue.statement(exercise).rules();
    List<String> order = rules.stream().map(Rule::id).toList();
    List<Case> cases =
        inputs.cases().stream()
            .sorted(Comparator.comparing(input -> order.indexOf(input.rule())))
            .toList();
    for (Case input : cases) {
      if (!input.accepts(input.right().get(0))) {
        throw new IllegalStateException("The reference fails " + input);
      }
    }
    return new Rubric(PointShares.share(exercise.points(), rules), cases);
  }

  private Clues clues(Exercise exercise, List<MistakenSolver> mistakes, List<Case> cases) {
    Plan plan = Plan.of(exercise);
    List<Map<String, Integer>> digests =
        cases.stream().<Map<String, Integer>>map(input -> new LinkedHashMap<>()).toList();
    Map<List<Integer>, Clues.VariantAnswers> variants = new LinkedHashMap<>();
    // The inputs of the guard "range" come last. They are slow, and identify no known mistake.
    List<Call.Plain> ordinary =
        cases.stream()
            .filter(input -> !input.inRange())
            .map(input -> Call.Plain.of(input.call()))
            .toList();
    for (MistakenSolver mistake : mistakes) {
      Invoker solver = invoker(mistake.maker());
      List<Integer> answers = new ArrayList<>();
      boolean shows = false;
      int zeros = 0;
      for (int i = 0; i < ordinary.size(); i++) {
        Answer answer = solver.perform(exercise.className(), ordinary.get(i)).answer();
        shows = shows || !cases.get(i).accepts(answer);
        zeros += answer.equals(new Value.Scalar(0)) ? 1 : 0;
        Map<String, Integer> seen = digests.get(i);
        answers.add(seen.computeIfAbsent(digest(answer, cases.get(i)), text -> seen.size()));
      }
      // Many combinations answer 0 to every input, so that answer identifies none of them.
      boolean idle = mistake.names().size() > 1 && zeros == ordinary.size();
      if (shows && !idle) {
        variants.putIfAbsent(answers, new Clues.VariantAnswers(mistake.ids(), answers));
      } else if (mistake.isSingle() && exercise.ungraded().isEmpty()) {
        // Otherwise it may show only where an ungraded guard applies, and is then no mistake.
        throw new IllegalStateException(
            "No input of " + exercise.id() + " shows " + mistake.names());
      }
    }
    List<Clues.Clue> clues = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      clues.add(clue(exercise, plan, cases.get(i), List.copyOf(digests.get(i).keySet())));
    }
    return new Clues(clues, List.copyOf(variants.values()), Mistakes.of(exercise).messages());
  }

  private Clues.Clue clue(Exercise exercise, Plan plan, Case input, List<String> digests) {
    Map<String, String> altered = new HashMap<>();
    plan.alterations(input.call())
        .forEach((name, call) -> altered.put(name, rightDigest(exercise, call, input)));
    List<Exchange> log = handedToParts(reference.perform(exercise.className(), input.call()));
    return new Clues.Clue(
        plan.terms(input.call(), input.right().get(0)),
        others(exercise, input),
        altered,
        log,
        digests);
  }

  /** An instructor's solution is not asked to cope with the inputs of {@code range}. */
  private Map<String, String> others(Exercise exercise, Case input) {
    Map<String, String> others = new HashMap<>();
    for (Exercise other : course.exercises()) {
      if (other.role() == exercise.role()
          && !other.equals(exercise)
          && !(other.hasOwnSolution() && input.inRange())) {
        others.put(other.id(), rightDigest(other, input.call(), input));
      }
    }
    return others;
  }

  /** Right programs evaluate a function at different points, but call their parts alike. */
  public static List<Exchange> handedToParts(Reply reply) {
    return reply.log().stream()
        .filter(exchange -> !exchange.part().equals(Exchange.VALUE))
        .toList();
  }

  private String rightDigest(Exercise exercise, Call call, Case input) {
    return digest(reference.perform(exercise.className(), call).answer(), input);
  }

  /** Returns an answer as the clues have it. */
  public static String digest(Answer answer, Case input) {
    return Digest.of(answer, input).text(DIGEST_DIGITS);
  }

  static Invoker invoker(Invoker.Maker maker) {
    return new Invoker(maker, RightAnswers.EVALUATIONS);
  }
}
