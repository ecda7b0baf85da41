package student;

import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

/** PR+. */
public final class PolakRibiere implements Direction {
  @Override
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix lastG, SimpleMatrix lastD) {
    double beta = g.minus(lastG).dot(g) / Math.pow(lastG.normF(), 2);
    return lastD.scale(Math.max(0, beta)).minus(g);
  }
}
