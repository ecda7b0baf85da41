package optigrade.cli.languages;

import static optigrade.core.course.Course.Language.OCTAVE;
import static optigrade.core.course.Course.Language.PYTHON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import optigrade.api.Formula;
import optigrade.api.NewtonKkt;
import optigrade.api.NewtonMethod;
import optigrade.api.Problem;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.core.course.Course;
import optigrade.core.language.Language;
import optigrade.core.language.Loader;
import optigrade.core.recording.Experiment;
import optigrade.core.recording.Recordings;
import optigrade.core.run.Sandbox;
import optigrade.core.run.Subject;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import optigrade.core.topics.loop.OwnUpdate;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The functions that an interpreter is given: as code, as the student's own, or as a callback. */
@Tag("acceptance")
class GivenFunctionsTest {
  private static final Course.Limits LIMITS = new Course.Limits(20_000, 2, 60, 32, 200);

  /** Runs a test on the right sample, with these files in place of its own. */
  private static void with(
      Course.Language language,
      Course.Limits limits,
      Map<String, String> own,
      Consumer<Subject> test)
      throws IOException {
    Recordings recordings = Scripts.builtIn(language);
    Map<String, String> texts = Scripts.sample(language, "right");
    own.forEach((name, text) -> texts.put("student/" + name, text));
    List<SourceFile> files =
        texts.entrySet().stream().map(f -> new SourceFile(f.getKey(), f.getValue())).toList();
    try (Sandbox sandbox = Sandbox.open(Sandbox.Mode.AUTO, limits);
        Loader loader = Language.of(recordings.course()).open(recordings, sandbox);
        Subject subject = loader.load(new Submission("ada", files, List.of())).subject()) {
      test.accept(subject);
    }
  }

  private static Answer perform(Subject subject, String className, Call call) {
    return subject.perform(className, List.of(call)).get(0).answer();
  }

  /** With no constraints, a KKT system's residual is the gradient and its Jacobian the Hessian. */
  private static Answer kkt(Subject subject, String method, String formula, double... x) {
    Value problem = Value.Fields.of(Problem.class, Formula.of(formula), List.of(), List.of());
    Invocation invocation =
        Invocation.of(NewtonKkt.class, method, problem, Matrix.column(x), Matrix.column());
    return perform(subject, "Kkt", new Call.Plain(invocation, 1, null, null));
  }

  private static double[] entries(Answer answer) {
    assertThat(answer).isInstanceOf(Value.Numbers.class);
    return ((Value.Numbers) answer).matrix().entries();
  }

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "OCTAVE"})
  void aHessianIsTheSameAsCodeAndFromTheGrader(Course.Language language) throws IOException {
    with(
        language,
        LIMITS,
        Map.of(),
        subject -> {
          for (int n : List.of(30, 31)) {
            String chain =
                IntStream.range(1, n)
                    .mapToObj(i -> "x" + i + "^2*x" + (i + 1))
                    .collect(Collectors.joining("+"));
            double[] x = IntStream.range(0, n).asDoubleStream().toArray();
            assertThat(entries(kkt(subject, "jacobian", chain, x)))
                .containsExactly(
                    Formula.of(chain).hessian(Matrix.column(x).simple()).getDDRM().data);
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "OCTAVE"})
  void theCodeOfManyFormulasFitsInTheLeastMemory(Course.Language language) throws IOException {
    with(
        language,
        LIMITS,
        Map.of(),
        subject -> {
          for (int k = 1; k <= 1000; k++) {
            assertThat(entries(kkt(subject, "residual", k + "*x1^2*x2", 1, 3)))
                .containsExactly(6 * k, k);
          }
        });
  }

  @Test
  void aNewInterpreterIsGivenTheCodeAgain() throws IOException {
    String exits =
        """
        def kkt_residual(problem, x, lam):
            return problem.objective.gradient(x) if x[0] > 0 else exit()
        """;
    with(
        PYTHON,
        LIMITS,
        Map.of("kkt.py", exits),
        subject -> {
          assertThat(kkt(subject, "residual", "x1^2", 0))
              .extracting("cause")
              .isEqualTo(Fault.Cause.EXIT);
          assertThat(entries(kkt(subject, "residual", "x1^2", 3))).containsExactly(6);
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x.'            | 6   | 0.75",
        "int32(x)       | 6   | 0.75",
        "single(x)      | 6   | 0.75",
        "sparse(x)      | 6   | 0.75",
        "2:3            | 6   | 0.75",
        "x + [0; 1i]    | NaN | NaN"
      })
  void octaveTakesAnyVectorOfNumbersAsAPoint(String point, double first, double second)
      throws IOException {
    String file =
        "function r = kkt_residual(problem, x, lam)\nr = problem.objective.gradient("
            + point
            + ");\nend";
    with(
        OCTAVE,
        LIMITS,
        Map.of("kkt_residual.m", file),
        subject ->
            assertThat(entries(kkt(subject, "residual", "x1*x2*2 + (x2 - 19)^2/8 + 0.75*x2", 2, 3)))
                .containsExactly(first, second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[x, x] | 2x2 double", "x(1) | 1x1 double", "{x} | 1x1 cell"})
  void octaveNamesWhatIsNoPoint(String point, String found) throws IOException {
    String file =
        "function r = kkt_residual(problem, x, lam)\nr = problem.objective.gradient("
            + point
            + ");\nend";
    with(
        OCTAVE,
        LIMITS,
        Map.of("kkt_residual.m", file),
        subject ->
            assertThat(((Fault) kkt(subject, "residual", "x1*x2", 2, 3)).detail())
                .endsWith("needs a vector of 2 numbers, but was given a " + found));
  }

  @ParameterizedTest
  @EnumSource(names = {"PYTHON", "OCTAVE"})
  void aNewtonLoopOnTheStudentsKktSystemTakesTheReferencesFirstStep(Course.Language language)
      throws IOException {
    List<Experiment> runs =
        Scripts.builtIn(language).experiments().stream()
            .filter(run -> run.exercises().contains("kkt"))
            .toList();
    with(
        language,
        LIMITS,
        Map.of(),
        subject ->
            assertThat(runs)
                .isNotEmpty()
                .allSatisfy(
                    run ->
                        assertThat(secondPoint(perform(subject, "NewtonLoop", run.call())))
                            .containsExactly(secondPoint(run.reference().answer()), within(1e-8))));
  }

  private static double[] secondPoint(Answer trace) {
    List<Matrix> points = ((Value.Points) trace).points();
    return points.get(Math.min(1, points.size() - 1)).entries();
  }

  /** The update is logged, so the loop reaches it through the grader. Time here is CPU time. */
  @ParameterizedTest
  @CsvSource({"0.25, 6, true", "9, 1, false"})
  void eachCallWithinACallHasItsOwnTime(double seconds, int steps, boolean fits)
      throws IOException {
    String slow =
        """
        import time
        def bfgs(m, s, y):
            start = time.process_time()
            while time.process_time() < start + %s:
                pass
            return m
        """
            .formatted(seconds);
    Call call =
        new OwnUpdate(
            Formula.of("x1^2"), Matrix.column(1), "Bfgs", Collections.nCopies(steps, 0.1));
    with(
        PYTHON,
        new Course.Limits(100, 0.7, 60, 48, 200),
        Map.of("bfgs.py", slow),
        subject -> {
          Answer answer = perform(subject, "QuasiNewtonLoop", call);
          if (fits) {
            assertThat(answer)
                .isInstanceOfSatisfying(
                    Value.Points.class,
                    trace -> assertThat(trace.points()).hasSizeGreaterThan(steps));
          } else {
            assertThat(answer).extracting("cause").isEqualTo(Fault.Cause.CPU_TIME);
          }
        });
  }

  @Test
  void aConstantInPythonIsTheObjectThatItsLiteralIs() throws IOException {
    String file =
        """
        def newton_loop(equations, z0, damping, stop):
            return [z0], "CONVERGED" if damping is "MERIT" else "NO_STEP"
        """;
    Value system = new Value.Equations(List.of(Formula.of("x1")), false);
    Invocation solve =
        Invocation.of(
            NewtonMethod.class,
            "solve",
            system,
            Matrix.column(0),
            NewtonMethod.Damping.MERIT,
            new Stop(0, 0, 1));
    with(
        PYTHON,
        LIMITS,
        Map.of("newton_loop.py", file),
        subject ->
            assertThat(perform(subject, "NewtonLoop", new Call.Plain(solve, 1, null, null)))
                .extracting("status")
                .isEqualTo(Status.CONVERGED));
  }

  @Test
  void aPythonEnumMaySpellAConstantAsItsNameOrItsValue() throws IOException {
    String file =
        """
        import enum
        Kind = enum.Enum("Kind", {"low": "MINIMUM", "MAXIMUM": "high"}, type=str)
        def kkt_classify(problem, x, lam):
            return Kind.low if x[0] > 0 else Kind.MAXIMUM
        """;
    with(
        PYTHON,
        LIMITS,
        Map.of("kkt.py", file),
        subject -> {
          assertThat(kkt(subject, "classify", "x1", 1)).isEqualTo(new Value.Word("MINIMUM"));
          assertThat(kkt(subject, "classify", "x1", -1)).isEqualTo(new Value.Word("MAXIMUM"));
        });
  }
}
