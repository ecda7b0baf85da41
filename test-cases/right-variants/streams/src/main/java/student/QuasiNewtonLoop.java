package student;

import java.util.List;
import java.util.function.UnaryOperator;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** Updates only when a direction is needed, so never after the last step. */
public final class QuasiNewtonLoop implements QuasiNewtonMethod {
  @Override
  public Trace minimize(Objective f, SimpleMatrix x0, Update update, LineSearch search, Stop stop) {
    SimpleMatrix identity = SimpleMatrix.identity(x0.getNumElements());
    return new Run(f, update, search, identity).from(new Visited(List.of(x0), stop), g -> identity);
  }

  private record Run(Objective f, Update update, LineSearch search, SimpleMatrix identity) {
    Trace from(Visited at, UnaryOperator<SimpleMatrix> matrixFor) {
      SimpleMatrix g = f.gradient(at.last());
      return at.finished(g).orElseGet(() -> step(at, g, matrixFor.apply(g)));
    }

    Trace step(Visited at, SimpleMatrix g, SimpleMatrix m) {
      SimpleMatrix d = (update.form() == Update.Form.HESSIAN ? m.invert() : m).mult(g.negative());
      if (d.dot(g) >= 0) return step(at, g, identity);
      return at.step(
          search.step(f, at.last(), d),
          d,
          next -> from(next, newG -> update.apply(m, next.last().minus(at.last()), newG.minus(g))));
    }
  }
}
