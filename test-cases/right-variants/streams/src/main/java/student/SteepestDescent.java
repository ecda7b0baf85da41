package student;

import java.util.stream.DoubleStream;
import optigrade.api.Direction;
import org.ejml.simple.SimpleMatrix;

public final class SteepestDescent implements Direction {
  @Override
  public SimpleMatrix next(SimpleMatrix g, SimpleMatrix lastG, SimpleMatrix lastD) {
    return new SimpleMatrix(DoubleStream.of(g.getDDRM().data).map(entry -> -entry).toArray());
  }
}
