package optigrade.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import optigrade.api.Status;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.result.Counterexample;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import optigrade.core.result.RuleResult.State;
import optigrade.core.run.Subject;
import optigrade.core.topics.direction.Next;
import optigrade.core.topics.penalty.Weight;
import optigrade.core.topics.update.UpdateTopic;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.reference.topics.direction.FletcherReeves;
import optigrade.reference.topics.direction.PolakRibiere;
import optigrade.reference.topics.penalty.QuadraticPenalty;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static Findings direction(Direction direction) {
    return Solvers.examine("fletcher-reeves", () -> direction);
  }

  private static Course with(Course.Hints hints, Exercise exercise) {
    Course course = Solvers.PUBLIC.course();
    return new Course(
        course.title(),
        List.of(exercise),
        course.problems(),
        course.lab(),
        course.limits(),
        hints,
        Course.Language.JAVA);
  }

  @ParameterizedTest
  @CsvSource({"null, returns null", "nan, NaN", "row, 'is 1×2, where 2×1 is expected'"})
  void anUnusableAnswerFailsWithAPlainSentence(String kind, String sentence) {
    Findings findings =
        direction(
            (g, previousG, previousD) ->
                kind.equals("null")
                    ? null
                    : kind.equals("nan") ? g.scale(Double.NaN) : g.transpose());
    assertThat(findings.status()).isEqualTo(Outcome.FAILED);
    assertThat(findings.score()).isZero();
    assertThat(findings.summary()).contains(sentence);
  }

  @Test
  void anExceptionOnOrdinaryInputsIsACrash() {
    Findings findings = direction((g, previousG, previousD) -> g.mult(previousG));
    assertThat(findings.status()).isEqualTo(Outcome.CRASHED);
    assertThat(findings.summary()).contains("MatrixDimensionException", "Two shapes do not fit");
  }

  @Test
  void anEndlessSearchIsStoppedByItsEvaluations() {
    LineSearch endless =
        (f, x, d) ->
            DoubleStream.generate(() -> f.value(x.plus(d)))
                .filter(value -> value < -1e300)
                .findFirst()
                .orElse(0);
    Findings findings = Solvers.examine("armijo", () -> endless);
    assertThat(findings.status()).isEqualTo(Outcome.TIMEOUT);
    assertThat(findings.rules().get(0).inputs()).isLessThanOrEqualTo(16);
    assertThat(Solvers.ids(findings)).containsExactly("trial-never-changes");
  }

  @Test
  void aChangedArgumentCostsOnePoint() {
    Findings findings =
        direction(
            (g, previousG, previousD) -> {
              SimpleMatrix d = new FletcherReeves().next(g, previousG, previousD);
              previousD.setTo(d);
              return previousD;
            });
    assertThat(findings.score()).isEqualTo(3);
    assertThat(findings.diagnoses())
        .singleElement()
        .extracting(Diagnosis::message)
        .asString()
        .contains("previousDirection");
  }

  @Test
  void stateKeptBetweenCallsIsNamed() {
    Findings findings =
        Solvers.examine(
            "fletcher-reeves",
            () ->
                new Direction() {
                  private double denominator;

                  @Override
                  public SimpleMatrix next(
                      SimpleMatrix g, SimpleMatrix previousG, SimpleMatrix previousD) {
                    double beta =
                        g.dot(g) / (denominator == 0 ? previousG.dot(previousG) : denominator);
                    denominator = g.dot(g);
                    return g.negative().plus(beta, previousD);
                  }
                });
    assertThat(findings.score()).isZero();
    assertThat(Solvers.ids(findings)).containsExactly("state-kept");
  }

  @Test
  void penalisedFunctionsThatShareTheirProblemCostOnePoint() {
    class Shared implements Penalty, Objective {
      private Objective latest;

      @Override
      public Objective penalize(Problem problem, double eta) {
        latest = new QuadraticPenalty(Weight.OVER_ETA).penalize(problem, eta);
        return this;
      }

      @Override
      public double value(SimpleMatrix x) {
        return latest.value(x);
      }

      @Override
      public SimpleMatrix gradient(SimpleMatrix x) {
        return latest.gradient(x);
      }
    }
    Findings findings = Solvers.examine("penalty", Shared::new);
    assertThat(findings.score()).isEqualTo(7);
    assertThat(Solvers.ids(findings)).containsExactly("function-shares-state");
  }

  @Test
  void clampingBetaOnlySometimesIsNeitherConvention() {
    Direction clamped =
        Mistakes.of("PolakRibiere").make(Direction.class, List.of(), List.of("clamped"));
    Direction sometimes =
        (g, previousG, previousD) ->
            (g.getNumRows() == 2 ? clamped : new PolakRibiere()).next(g, previousG, previousD);
    assertThat(Solvers.examine("polak-ribiere", () -> sometimes).score()).isZero();
  }

  @Test
  void aPropertyFindsAndShrinksWhatNoRecordingShows() {
    Direction wrongAtZero =
        (g, previousG, previousD) ->
            new FletcherReeves().next(g, previousG, previousD).plus(isRecorded(g) ? 0 : 1);
    Counterexample example = direction(wrongAtZero).rules().get(0).counterexample();
    assertThat(example.problem()).contains("Doubling");
    assertThat(((Next) example.call()).gradient().largest()).isEqualTo(1);
  }

  @Test
  void aPropertyThatFailsOnlyOnceStillCostsItsRule() {
    int[] generated = {0};
    Direction wrongOnce =
        (g, previousG, previousD) ->
            new FletcherReeves()
                .next(g, previousG, previousD)
                .plus(!isRecorded(g) && ++generated[0] == 15 ? 1 : 0);

    Findings findings = direction(wrongOnce);

    assertThat(findings.score()).isZero();
    assertThat(findings.rules().get(0).counterexample().problem()).contains("Doubling");
  }

  @Test
  void aCheckerThatHasServedOthersFindsWhatANewOneDoes() {
    Exercise exercise = Solvers.exercise("fletcher-reeves");
    Direction wrong = (g, a, b) -> new FletcherReeves().next(g, a, b).plus(isRecorded(g) ? 0 : 1);
    Checker checker = new Checker(Solvers.PUBLIC);

    Findings first = Solvers.examine(checker, exercise, (name, settings) -> wrong);
    Findings right = Solvers.examine(checker, exercise, (name, settings) -> new FletcherReeves());

    assertThat(right.status()).isEqualTo(Outcome.PASSED);
    assertThat(first.status()).isEqualTo(Outcome.FAILED);
    assertThat(Solvers.examine(checker, exercise, (name, settings) -> wrong)).isEqualTo(first);
  }

  private static boolean isRecorded(SimpleMatrix g) {
    return Solvers.PUBLIC.rubric("fletcher-reeves").cases().stream()
        .anyMatch(input -> ((Next) input.call()).gradient().equals(Matrix.of(g)));
  }

  @Test
  void aFailedPartIsPlacedInTheReferencesRun() {
    Findings findings =
        Solvers.examine(
            Solvers.exercise("inverse-bfgs"), Solvers.with("inverse-bfgs", "identity-for-matrix"));
    assertThat(findings.summary()).contains("Worked example", "iteration 2");
    assertThat(findings.rules())
        .extracting(RuleResult::state)
        .containsExactly(State.FAILED, State.BLOCKED, State.BLOCKED, State.BLOCKED, State.BLOCKED);
  }

  @ParameterizedTest
  @CsvSource({"FULL, 1, true", "EVIDENCE, 0, true", "RULES, 0, false"})
  void hintsRevealWhatTheCourseAllows(Course.Hints hints, int diagnoses, boolean counterexample) {
    Exercise exercise = Solvers.exercise("fletcher-reeves");
    Findings findings =
        Solvers.examine(
            new Checker(Recorder.record(with(hints, exercise), 1)),
            exercise,
            (name, settings) -> new PolakRibiere());
    assertThat(findings.diagnoses()).hasSize(diagnoses);
    assertThat(findings.rules().get(0).counterexample() != null).isEqualTo(counterexample);
  }

  @Test
  void aRuleWorthNothingStillKeepsWrongCodeFromFullMarks() {
    Exercise exercise = Exercise.of("dfp", "Dfp", UpdateTopic.ROLE, 2);
    Checker checker = new Checker(Recorder.record(with(Course.Hints.FULL, exercise), 1));
    assertThat(Solvers.examine(checker, exercise, Solvers.with("dfp", "wrong-form")).score())
        .isEqualTo(1);
  }

  @Test
  @Tag("acceptance")
  void memorisingThePublicRecordingsEarnsNothingUnderASeed() {
    Checker secret = new Checker(Recorder.record(Solvers.PUBLIC.course(), 8_675_309));
    for (Exercise exercise : Solvers.PUBLIC.course().exercises()) {
      Map<Call, Answer> memory = new HashMap<>();
      Solvers.PUBLIC
          .rubric(exercise.id())
          .cases()
          .forEach(input -> memory.put(input.call(), input.right().get(0)));
      Answer guess = Solvers.PUBLIC.rubric(exercise.id()).cases().get(0).right().get(0);
      assertThat(
              secret.check(exercise, answering(call -> memory.getOrDefault(call, guess))).score())
          .as(exercise.id())
          .isZero();
    }
  }

  @Test
  void aFaultOfTheGradersOwnIsThrownAndNotScored() {
    Subject broken =
        answering(
            call -> {
              throw new UncheckedIOException(new IOException("the pipe is gone"));
            });
    assertThatThrownBy(() -> new Checker(Solvers.PUBLIC).check(Solvers.exercise("dfp"), broken))
        .hasMessageContaining("the pipe is gone");
  }

  /** A child may send any answer to any call. */
  @Property(seed = "1", tries = 150)
  void noAnswerBreaksTheChecks(
      @ForAll("exercises") Exercise exercise, @ForAll("answers") Answer answer) {
    assertThat(new Checker(Solvers.PUBLIC).check(exercise, answering(call -> answer)).score())
        .isZero();
  }

  @Provide
  Arbitrary<Exercise> exercises() {
    return Arbitraries.of(Solvers.PUBLIC.course().exercises());
  }

  @Provide
  Arbitrary<Answer> answers() {
    Arbitrary<Double> numbers =
        Arbitraries.of(0.0, 1.0, -1.0, 1e308, Double.NaN, Double.POSITIVE_INFINITY);
    Arbitrary<Matrix> matrices =
        Combinators.combine(
                Arbitraries.integers().between(0, 3), Arbitraries.integers().between(0, 3), numbers)
            .as(
                (rows, columns, entry) ->
                    new Matrix(
                        rows,
                        columns,
                        DoubleStream.generate(() -> entry).limit((long) rows * columns).toArray()));
    return Arbitraries.oneOf(
        numbers.map(Value.Scalar::new),
        matrices.map(Value.Numbers::new),
        Arbitraries.of("MINIMUM", "<b>").map(Value.Word::new),
        Combinators.combine(matrices.list().ofMaxSize(3), Arbitraries.of(Status.class))
            .as(Value.Points::new),
        Arbitraries.of(Fault.Cause.class).map(cause -> new Fault(cause, "x", List.of())));
  }

  private static Subject answering(Function<Call, Answer> answers) {
    return new Subject() {
      @Override
      public List<Reply> perform(String className, List<Call> calls) {
        List<Reply> replies = calls.stream().map(call -> Reply.of(answers.apply(call))).toList();
        return replies.get(0).fatal() ? replies.subList(0, 1) : replies;
      }

      @Override
      public void forget() {}

      @Override
      public void close() {}
    };
  }
}
