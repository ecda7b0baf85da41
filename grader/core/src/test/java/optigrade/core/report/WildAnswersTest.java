package optigrade.core.report;

import static optigrade.core.report.ExampleReports.each;
import static optigrade.core.report.ExampleReports.graded;
import static optigrade.core.report.ExampleReports.html;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import optigrade.api.Formula;
import optigrade.api.LineSearch;
import optigrade.api.MadeUpParts;
import optigrade.api.NewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.core.recording.Experiment;
import optigrade.core.report.plot.Paths;
import optigrade.core.result.Counterexample;
import optigrade.core.result.ExerciseResult;
import optigrade.core.topics.kkt.OwnKkt;
import optigrade.core.topics.linesearch.Step;
import optigrade.core.topics.loop.Descend;
import optigrade.core.topics.loop.Parts;
import optigrade.core.topics.newton.Solve;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;

/** Answers of any kind, shape and size can be drawn. */
class WildAnswersTest {
  private static final double[] WILD = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    1e300,
    -Double.MAX_VALUE,
    4.9e-324,
    0,
    -1,
    0.3,
    1e12
  };

  @Property(tries = 12, seed = "1")
  void anyAnswerAtAllCanBeShown(@ForAll long seed) {
    Random random = new Random(seed);
    List<ExerciseResult> exercises = each(id -> Examples.failing(id, wildExample(random)));

    String html =
        html(graded(exercises, e -> random.nextInt(3) == 0 ? wildReply(random, e) : null));

    assertThat(html).doesNotContainPattern(" d=\"[^\"]*(NaN|Infinity|\\d{5})");
  }

  private static Counterexample wildExample(Random random) {
    Formula f = Formula.of(random.nextBoolean() ? "log(x1) + x1^2" : "1");
    Matrix x = Matrix.column(random.doubles(1 + random.nextInt(3)).toArray());
    Stop stop = new Stop(0, 0, 3);
    List<Call> calls =
        List.of(
            new Step(
                new LineSearch.Settings(1, 0.1, 0.9, 9), f, x, Matrix.of(x.simple().negative())),
            new Descend(f, x, new MadeUpParts(1, 0, MadeUpParts.Lean.MIXED), stop),
            new Solve(List.of(f), true, x, NewtonMethod.Damping.NONE, stop),
            Examples.NOT_TRANSPOSED.call());
    return new Counterexample(
        "Origin",
        "Problem.",
        calls.get(random.nextInt(calls.size())),
        wildAnswer(random, x.size()),
        random.nextBoolean() ? null : wildAnswer(random, x.size()),
        random.nextBoolean() ? null : random.nextInt(5),
        List.of(0, 3),
        Stream.generate(() -> wild(random)).limit(random.nextInt(20)).toList(),
        "",
        List.of());
  }

  private static Reply wildReply(Random random, Experiment experiment) {
    int size =
        Paths.points(experiment.reference().answer()).stream()
            .mapToInt(p -> p.length)
            .max()
            .orElse(1);
    List<Exchange> log = new ArrayList<>();
    for (String part :
        List.of(
            Exchange.VALUE,
            Parts.SEARCH,
            Parts.DIRECTION,
            Parts.UPDATE,
            OwnKkt.CLASSIFY,
            Exchange.TRACE)) {
      List<Matrix> arguments =
          Stream.generate(() -> wildMatrix(random, size)).limit(random.nextInt(4)).toList();
      log.add(new Exchange(part, arguments, wildAnswer(random, size)));
    }
    return new Reply(wildAnswer(random, size), List.of(), log, "");
  }

  private static Answer wildAnswer(Random random, int size) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Value.Scalar(wild(random));
      case 2 -> new Value.Numbers(wildMatrix(random, size));
      case 3 -> new Fault(Fault.Cause.EXCEPTION, "thrown", List.of());
      default ->
          new Value.Points(
              Stream.generate(() -> wildMatrix(random, size)).limit(random.nextInt(6)).toList(),
              Status.CONVERGED);
    };
  }

  private static Matrix wildMatrix(Random random, int size) {
    boolean misshapen = random.nextInt(4) == 0;
    int rows = misshapen ? random.nextInt(12) : size;
    int columns = misshapen ? random.nextInt(12) : 1;
    return new Matrix(
        rows,
        columns,
        DoubleStream.generate(() -> wild(random)).limit((long) rows * columns).toArray());
  }

  private static double wild(Random random) {
    return random.nextBoolean() ? random.nextGaussian() : WILD[random.nextInt(WILD.length)];
  }
}
