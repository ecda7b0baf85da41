package student;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import optigrade.api.EquationSystem;
import optigrade.api.NewtonMethod;
import optigrade.api.Status;
import optigrade.api.Stop;
import optigrade.api.Trace;
import org.ejml.simple.SimpleMatrix;

public final class NewtonLoop implements NewtonMethod {
  @Override
  public Trace solve(EquationSystem system, SimpleMatrix z0, Damping damping, Stop stop) {
    return from(system, damping, new Visited(List.of(z0), stop));
  }

  private Trace from(EquationSystem system, Damping damping, Visited at) {
    SimpleMatrix r = system.value(at.last());
    if (at.finished(r).isPresent()) return at.finished(r).get();
    SimpleMatrix j = system.jacobian(at.last());
    if (j.determinant() == 0) return at.end(Status.SINGULAR);
    SimpleMatrix d = j.invert().mult(r).negative();
    double slope = j.transpose().mult(r).dot(d);
    DoubleUnaryOperator merit = a -> Math.pow(system.value(at.last().plus(a, d)).normF(), 2) / 2;
    DoublePredicate enough = a -> merit.applyAsDouble(a) <= r.dot(r) / 2 + 1e-4 * a * slope;
    double alpha =
        DoubleStream.iterate(1, a -> a / 2)
            .limit(51)
            .filter(a -> damping == Damping.NONE || enough.test(a))
            .findFirst()
            .orElse(0);
    return at.step(alpha, d, next -> from(system, damping, next));
  }
}
