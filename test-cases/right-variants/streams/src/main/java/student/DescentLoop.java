package student;

import java.util.List;
import java.util.Optional;
import optigrade.api.DescentMethod;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

/** Recursion in place of a loop. */
public final class DescentLoop implements DescentMethod {
  @Override
  public Trace minimize(Objective f, SimpleMatrix x0, Direction rule, LineSearch search, Stop stop) {
    return new Run(f, rule, search).from(new Visited(List.of(x0), stop), x0, x0);
  }

  private record Run(Objective f, Direction rule, LineSearch search) {
    Trace from(Visited at, SimpleMatrix lastG, SimpleMatrix lastD) {
      SimpleMatrix g = f.gradient(at.last());
      if (at.finished(g).isPresent()) return at.finished(g).get();
      SimpleMatrix d =
          Optional.of(at.points().size() - 1)
              .filter(k -> k % g.getNumElements() != 0)
              .map(k -> rule.next(g, lastG, lastD))
              .filter(proposed -> proposed.dot(g) < 0)
              .orElse(g.scale(-1));
      return at.step(search.step(f, at.last(), d), d, next -> from(next, g, d));
    }
  }
}
