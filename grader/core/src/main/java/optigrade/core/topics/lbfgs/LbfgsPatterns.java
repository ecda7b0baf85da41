package optigrade.core.topics.lbfgs;

import java.util.List;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import org.ejml.simple.SimpleMatrix;

/** Adds the denominators and γ to the sizes of an input. */
final class LbfgsPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(LbfgsPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    NextFromPairs call = seen.call(NextFromPairs.class);
    int pairs = call.s().size();
    sizes.count("pairs", pairs);
    if (pairs > 0) {
      SimpleMatrix y = call.y().get(pairs - 1).simple();
      sizes.add("curvature", call.curvatures().min().orElseThrow());
      sizes.add("gamma", call.s().get(pairs - 1).simple().dot(y) / y.dot(y));
    }
    sizes.addGeneral(seen);
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    NextFromPairs call = seen.call(NextFromPairs.class);
    kinds.add("several-pairs", call.s().size() > 1);
    kinds.add("many-pairs", call.s().size() > 2);
    kinds.addVariables(call.gradient().rows());
  }
}
