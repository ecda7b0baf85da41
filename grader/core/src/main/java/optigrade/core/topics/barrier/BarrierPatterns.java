package optigrade.core.topics.barrier;

import java.util.List;
import optigrade.api.Formula;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import org.ejml.simple.SimpleMatrix;

/** The sizes and kinds of input on which a barrier function goes wrong. */
final class BarrierPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(BarrierPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Barrier call = seen.call(Barrier.class);
    sizes.count("variables", call.x().rows());
    sizes.count("inequalities", call.problem().inequalities().size());
    sizes.add("eta", call.eta());
    sizes.add("slack", call.slack(call.x()));
    sizes.add("x", call.x().simple().normF());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Barrier call = seen.call(Barrier.class);
    SimpleMatrix x = call.x().simple();
    List<Formula> inequalities = call.problem().inequalities();
    kinds.add("on-boundary", call.slack(call.x()) == 0);
    kinds.add("objective-not-finite", !Double.isFinite(call.problem().objective().value(x)));
    kinds.add("outside", !call.inside());
    kinds.add("no-inequalities", inequalities.isEmpty());
    kinds.add("several-inequalities", inequalities.size() > 1);
    kinds.add("far-inside", inequalities.stream().anyMatch(h -> h.value(x) < -1));
    kinds.addVariables(x.getNumRows());
  }
}
