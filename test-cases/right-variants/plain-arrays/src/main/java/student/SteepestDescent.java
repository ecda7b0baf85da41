package student;

import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

public class SteepestDescent implements Direction {
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix g0, SimpleMatrix d0) {
    return Arr.col(Arr.neg(Arr.vec(g)));
  }
}
