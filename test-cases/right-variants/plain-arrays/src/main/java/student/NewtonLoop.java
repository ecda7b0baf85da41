package student;

import optigrade.api.EquationSystem;
import optigrade.api.NewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

public class NewtonLoop implements NewtonMethod {
  public Trace solve(EquationSystem sys, SimpleMatrix z0, Damping damping, Stop stop) {
    Walk walk = new Walk(z0, stop);
    for (double[] r = at(sys, walk.x); walk.goesOn(r); r = at(sys, walk.x)) {
      double[] d = Arr.gauss(Arr.mat(sys.jacobian(Arr.col(walk.x))), Arr.neg(r));
      if (d == null) return new Trace(walk.points, Status.SINGULAR);
      double t = 1;
      while (damping == Damping.MERIT && t > 0) {
        double[] trial = at(sys, Arr.mix(1, walk.x, t, d));
        if (Arr.dot(trial, trial) <= (1 - 2e-4 * t) * Arr.dot(r, r)) break;
        t = t > 0x1p-50 ? t / 2 : 0;
      }
      walk.move(t, d);
    }
    return walk.trace();
  }

  static double[] at(EquationSystem sys, double[] z) {
    return Arr.vec(sys.value(Arr.col(z)));
  }
}
