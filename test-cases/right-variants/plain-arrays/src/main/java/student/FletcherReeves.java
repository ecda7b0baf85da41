package student;

import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

public class FletcherReeves implements Direction {
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix g0, SimpleMatrix d0) {
    double ratio = Arr.norm(Arr.vec(g)) / Arr.norm(Arr.vec(g0));
    return Arr.col(Arr.mix(-1, Arr.vec(g), ratio * ratio, Arr.vec(d0)));
  }
}
