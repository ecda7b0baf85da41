package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Stop;
import optigrade.api.Trace;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

public class QuasiNewtonLoop implements QuasiNewtonMethod {
  public Trace minimize(Objective f, SimpleMatrix x0, Update u, LineSearch ls, Stop stop) {
    Walk walk = new Walk(x0, stop);
    double[] g = Arr.vec(f.gradient(x0));
    double[][] m = Arr.eye(g.length);
    while (walk.goesOn(g)) {
      double[] d = Arr.neg(u.form() == Update.Form.HESSIAN ? Arr.gauss(m, g) : Arr.times(m, g));
      if (Arr.dot(g, d) >= 0) {
        m = Arr.eye(g.length);
        d = Arr.neg(g);
      }
      double[] from = walk.x;
      walk.move(ls.step(f, Arr.col(from), Arr.col(d)), d);
      double[] next = Arr.vec(f.gradient(Arr.col(walk.x)));
      if (walk.status == null) {
        SimpleMatrix s = Arr.col(Arr.mix(1, walk.x, -1, from));
        m = Arr.mat(u.apply(new SimpleMatrix(m), s, Arr.col(Arr.mix(1, next, -1, g))));
      }
      g = next;
    }
    return walk.trace();
  }
}
