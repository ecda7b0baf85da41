package optigrade.runner;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.DescentMethod;
import optigrade.api.Direction;
import optigrade.api.EquationSystem;
import optigrade.api.LineSearch;
import optigrade.api.NewtonKkt;
import optigrade.api.NewtonMethod;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Stop;
import optigrade.api.Update;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** Runs a student's own parts together. None of this is graded. */
final class Assembly {
  private final Invoker invoker;
  private final Bench bench;

  Assembly(Invoker invoker, Bench bench) {
    this.invoker = invoker;
    this.bench = bench;
  }

  Answer run(String loop, Call call) throws ReflectiveOperationException {
    if (call instanceof Call.OwnParts c) {
      return minimize(loop, c);
    }
    return call instanceof Call.OwnUpdate c
        ? workedExample(loop, c)
        : newton(loop, (Call.OwnKkt) call);
  }

  private Answer minimize(String loop, Call.OwnParts c) throws ReflectiveOperationException {
    Objective f =
        c.penalty().isEmpty()
            ? bench.counted(c.problem().objective())
            : invoker
                .instance(c.penalty(), Penalty.class)
                .penalize(bench.lend(c.problem()), c.eta());
    LineSearch search = invoker.search(c.search(), c.settings());
    if (invoker.instance(loop, Object.class) instanceof DescentMethod descent) {
      return Answers.of(
          descent.minimize(
              f, c.x0().simple(), invoker.instance(c.part(), Direction.class), search, c.stop()));
    }
    return Answers.of(
        invoker
            .instance(loop, QuasiNewtonMethod.class)
            .minimize(
                f, c.x0().simple(), invoker.instance(c.part(), Update.class), search, c.stop()));
  }

  /** Allows one iteration more than there are steps, so that no loop skips the last update. */
  private Answer workedExample(String loop, Call.OwnUpdate c) throws ReflectiveOperationException {
    List<Matrix> starts = new ArrayList<>();
    LineSearch given =
        (f, x, d) -> {
          Matrix start = Matrix.of(x);
          if (!starts.contains(start)) {
            starts.add(start);
          }
          int k = starts.indexOf(start);
          return k < c.steps().size() ? c.steps().get(k) : 0;
        };
    Update update = bench.loggedUpdate(invoker.instance(c.update(), Update.class));
    return Answers.of(
        invoker
            .instance(loop, QuasiNewtonMethod.class)
            .minimize(
                bench.counted(c.f()),
                c.x0().simple(),
                update,
                bench.loggedSearch(given),
                new Stop(0, 0, c.steps().size() + 1)));
  }

  private Answer newton(String loop, Call.OwnKkt c) throws ReflectiveOperationException {
    NewtonKkt kkt = invoker.instance(c.kkt(), NewtonKkt.class);
    Problem problem = bench.lend(c.problem());
    int n = c.x0().rows();
    EquationSystem system =
        new EquationSystem() {
          @Override
          public SimpleMatrix value(SimpleMatrix z) {
            return kkt.residual(problem, z.rows(0, n), z.rows(n, z.getNumRows()));
          }

          @Override
          public SimpleMatrix jacobian(SimpleMatrix z) {
            return kkt.jacobian(problem, z.rows(0, n), z.rows(n, z.getNumRows()));
          }
        };
    SimpleMatrix z0 = c.x0().simple().concatRows(kkt.multipliers(problem, c.x0().simple()));
    Answer answer =
        Answers.of(
            invoker.instance(loop, NewtonMethod.class).solve(system, z0, c.damping(), c.stop()));
    if (answer instanceof Answer.Points trace && !trace.points().isEmpty()) {
      SimpleMatrix z = trace.points().get(trace.points().size() - 1).simple();
      Answer kind;
      try {
        kind = Answers.of(kkt.classify(problem, z.rows(0, n), z.rows(n, z.getNumRows())));
      } catch (RuntimeException e) {
        kind = Faults.of(e);
      }
      bench.log(Exchange.Part.CLASSIFY, kind, z);
    }
    return answer;
  }
}
