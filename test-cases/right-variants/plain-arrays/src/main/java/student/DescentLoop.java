package student;

import optigrade.api.DescentMethod;
import optigrade.api.Direction;
import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

public class DescentLoop implements DescentMethod {
  public Trace minimize(Objective f, SimpleMatrix x0, Direction dir, LineSearch ls, Stop stop) {
    Walk walk = new Walk(x0, stop);
    double[] g = Arr.vec(f.gradient(x0));
    double[] g0 = g;
    double[] d = Arr.neg(g);
    for (int k = 0; walk.goesOn(g); k++) {
      // Asks for a direction every time, and throws it away on a restart.
      d = Arr.vec(dir.next(Arr.col(g), Arr.col(g0), Arr.col(d)));
      if (k % g.length == 0 || Arr.dot(g, d) >= 0) d = Arr.neg(g);
      walk.move(ls.step(f, Arr.col(walk.x), Arr.col(d)), d);
      g0 = g;
      g = Arr.vec(f.gradient(Arr.col(walk.x)));
    }
    return walk.trace();
  }
}
