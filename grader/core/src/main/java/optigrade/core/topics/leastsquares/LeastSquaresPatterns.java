package optigrade.core.topics.leastsquares;

import java.util.List;
import java.util.OptionalDouble;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import org.ejml.simple.SimpleMatrix;

/** What sets least-squares runs apart: the shape of the Jacobian, and Jᵀr as the gradient. */
final class LeastSquaresPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(LeastSquaresPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    sizes.addGeneral(seen);
    sizes.count("residuals", seen.call(Fit.class).residuals().size());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Fit call = seen.call(Fit.class);
    int surplus = call.residuals().size() - call.x0().rows();
    kinds.add("not-square", surplus != 0);
    kinds.add("more-residuals", surplus > 0);
    kinds.add("fewer-residuals", surplus < 0);
    kinds.addGeneral(seen);
  }

  @Override
  public OptionalDouble residual(Observation seen, SimpleMatrix point) {
    return OptionalDouble.of(seen.call(Fit.class).gradient(point).normF());
  }
}
