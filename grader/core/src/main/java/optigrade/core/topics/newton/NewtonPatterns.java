package optigrade.core.topics.newton;

import java.util.List;
import java.util.OptionalDouble;
import optigrade.api.Status;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** What sets the runs of Newton's method apart: the Jacobian, and ‖F(z)‖ in place of ‖g‖. */
final class NewtonPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(NewtonPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Solve call = seen.call(Solve.class);
    sizes.addRun(seen);
    sizes.add("determinant", call.system().jacobian(call.z0().simple()).determinant());
    sizes.add("start", call.z0().simple().normF());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    kinds.add(
        "singular",
        seen.expected() instanceof Value.Points trace && trace.status() == Status.SINGULAR);
    kinds.add("several-equations", seen.call(Solve.class).z0().rows() > 1);
  }

  @Override
  public OptionalDouble residual(Observation seen, SimpleMatrix point) {
    return OptionalDouble.of(seen.call(Solve.class).system().value(point).normF());
  }
}
