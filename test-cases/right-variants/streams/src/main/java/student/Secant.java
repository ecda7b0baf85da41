package student;

import java.util.stream.IntStream;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/** An update given by its columns, with the widest relative threshold that is allowed. */
interface Secant extends Update {
  SimpleMatrix times(SimpleMatrix m, SimpleMatrix s, SimpleMatrix y, SimpleMatrix q);

  default boolean skips(SimpleMatrix m, SimpleMatrix s, SimpleMatrix y) {
    return s.dot(y) <= 1e-8 * s.normF() * y.normF();
  }

  @Override
  default Form form() {
    return Form.INVERSE;
  }

  @Override
  default SimpleMatrix apply(SimpleMatrix m, SimpleMatrix s, SimpleMatrix y) {
    if (skips(m, s, y)) return m.copy();
    SimpleMatrix axes = SimpleMatrix.identity(m.getNumCols());
    return IntStream.range(0, m.getNumCols())
        .mapToObj(j -> times(m, s, y, axes.getColumn(j)))
        .reduce((left, column) -> left.concatColumns(column))
        .orElseThrow();
  }
}
