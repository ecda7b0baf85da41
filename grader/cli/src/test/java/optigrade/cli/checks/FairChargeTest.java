package optigrade.cli.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import optigrade.api.DescentMethod;
import optigrade.api.LineSearch;
import optigrade.api.NewtonMethod;
import optigrade.api.Objective;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.cli.samples.Edits;
import optigrade.cli.samples.SourceEdit;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.RuleResult;
import optigrade.core.result.RuleResult.State;
import optigrade.core.topics.linesearch.LineSearchTopic;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.record.Recorder;
import optigrade.reference.record.StepTest;
import optigrade.reference.topics.linesearch.Wolfe;
import optigrade.reference.topics.loop.DescentLoop;
import optigrade.reference.topics.newton.NewtonLoop;
import optigrade.runner.Invoker;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quiet mistake costs a point, and only the rule that it breaks. */
class FairChargeTest {
  private static Edits edits;
  private static Checker secret;

  @BeforeAll
  static void open() throws IOException {
    edits = new Edits();
    secret = new Checker(Recorder.record(Solvers.PUBLIC.course(), 77));
  }

  @AfterAll
  static void close() throws IOException {
    edits.close();
  }

  static List<SourceEdit> mistakes() throws IOException {
    return SourceEdit.all("quiet-mistakes.toml", Solvers.PUBLIC.course());
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void itFailsItsOwnRuleAtHomeAndInSecret(SourceEdit edit) {
    Invoker.Maker maker = edits.compile(edit);
    Findings home = Solvers.examine(edit.exercise(), maker);
    Findings away = Solvers.examine(secret, edit.exercise(), maker);

    assertThat(failed(home)).as("%s", edit).isEqualTo(edit.fails());
    assertThat(failed(away)).as("%s", edit).isEqualTo(edit.fails());
    assertThat(away.score()).isEqualTo(home.score());
    if (home.rules().stream().noneMatch(rule -> rule.state() == State.BLOCKED)) {
      assertThat(home.score()).isEqualTo(edit.exercise().points() - edit.fails().size());
    }
  }

  /** On a concave line, either half of the fallback makes up for the lack of the other. */
  @Test
  void aSearchWithNoFallbackAtAllLosesOnlyThatGuard() {
    Course course = Solvers.course("parabolic = { fit = 'slope', shrink = " + 1 / 3.0 + " }");
    Exercise exercise = course.exercises().get(0);
    Checker checker = new Checker(Recorder.draft(course, Recorder.PUBLIC_SEED, Solvers::singles));
    Invoker.Maker solver =
        Mistakes.of(exercise).with("no-convexity-test/untested", "vertex-unchecked");

    Findings findings = Solvers.examine(checker, exercise, solver);

    assertThat(failed(findings)).containsExactly("fallback");
    assertThat(findings.score()).isEqualTo(exercise.points() - 1);
  }

  @Test
  void aLoopWithNoLimitIsToldSoAndItsStepsAreStillJudged() {
    Findings findings =
        Solvers.examine(
            "descent-loop",
            () ->
                (DescentMethod)
                    (f, x0, direction, search, stop) ->
                        Mistakes.of("DescentLoop")
                            .make(DescentMethod.class, List.of(), List.of("no-restart"))
                            .minimize(f, x0, direction, search, unlimited(stop)));
    Findings endless =
        Solvers.examine(
            "newton-loop",
            () ->
                (NewtonMethod)
                    (system, z0, damping, stop) ->
                        new NewtonLoop(StepTest.RELATIVE)
                            .solve(system, z0, damping, unlimited(stop)));

    assertThat(Solvers.ids(findings)).contains("no-restart");
    assertThat(endless.score()).isEqualTo(7);
    assertThat(endless.summary()).contains("maxIterations");
  }

  /** The rows hold the right numbers, as do the answers of mistakes that show elsewhere. */
  @Test
  void aTraceOfRowsIsNotTakenForAKnownMistake() {
    DescentMethod rows =
        (f, x0, direction, search, stop) -> {
          Trace right = DescentLoop.usual().minimize(f, x0, direction, search, stop);
          return new Trace(
              right.points().stream().map(SimpleMatrix::transpose).toList(), right.status());
        };

    Findings findings = Solvers.examine("descent-loop", () -> rows);

    assertThat(findings.score()).isZero();
    assertThat(findings.diagnoses()).noneMatch(found -> found.kind() == Diagnosis.Kind.KNOWN);
  }

  @Test
  void trialsThatAddUpAreNotTakenForAnotherFactor() {
    Exercise armijo = Solvers.exercise("armijo");
    Exercise slower = armijo.with(LineSearchTopic.SHRINK, "0.8");

    Findings findings = Solvers.examine(armijo, Mistakes.of(slower).with("trials-accumulate"));

    assertThat(Solvers.ids(findings)).containsExactly("trials-move-on");
  }

  private static Stop unlimited(Stop stop) {
    return new Stop(stop.tolerance(), stop.stepTolerance(), Integer.MAX_VALUE);
  }

  @Test
  void aStackThatOverflowsForWantOfAGuardCostsThatGuard() {
    Invoker.Maker recursive =
        Solvers.search(
            settings ->
                new LineSearch() {
                  @Override
                  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
                    double alpha = new Wolfe(settings).step(f, x, d);
                    return alpha == 0 && f.gradient(x).dot(d) < 0 ? deeper(0) : alpha;
                  }

                  private double deeper(int depth) {
                    return depth < 0 ? 0 : 1 + deeper(depth + 1);
                  }
                });

    Findings findings = Solvers.examine(Solvers.exercise("wolfe"), recursive);

    assertThat(failed(findings)).containsExactly("give-up");
    assertThat(findings.score()).isEqualTo(8);
    assertThat(findings.summary()).contains("calls itself without end");
  }

  private static List<String> failed(Findings findings) {
    return findings.rules().stream()
        .filter(rule -> rule.state() == State.FAILED)
        .map(RuleResult::id)
        .toList();
  }
}
