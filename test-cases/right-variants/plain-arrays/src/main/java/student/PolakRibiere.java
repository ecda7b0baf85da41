package student;

import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

public class PolakRibiere implements Direction {
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix g0, SimpleMatrix d0) {
    double[] now = Arr.vec(g);
    double[] old = Arr.vec(g0);
    double beta = (Arr.dot(now, now) - Arr.dot(now, old)) / Arr.dot(old, old);
    return Arr.col(Arr.mix(-1, now, beta, Arr.vec(d0)));
  }
}
