package student;

import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

public final class FletcherReeves implements Direction {
  @Override
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix lastG, SimpleMatrix lastD) {
    return lastD.scale(g.elementPower(2).elementSum() / lastG.elementPower(2).elementSum()).minus(g);
  }
}
