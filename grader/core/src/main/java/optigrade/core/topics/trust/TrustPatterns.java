package optigrade.core.topics.trust;

import java.util.List;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.recording.Closeness;
import optigrade.core.text.Texts;
import org.ejml.simple.SimpleMatrix;

/** The kinds of model that a step may be wrong on. */
final class TrustPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(TrustPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    if (seen.input().call() instanceof Subproblem call) {
      double length = seen.rightNumbers().simple().normF();
      boolean reaches = Closeness.same(length, call.radius());
      kinds.add("curvature-not-positive", call.curvature() <= 0);
      kinds.add("on-the-boundary", reaches);
      kinds.add("inside", !reaches);
      kinds.add(
          "bent", !isAlong(seen.rightNumbers().simple(), call.gradient().simple()) && reaches);
    }
    kinds.addGeneral(seen);
  }

  private static boolean isAlong(SimpleMatrix p, SimpleMatrix g) {
    return Closeness.same(Math.abs(p.dot(g)), p.normF() * g.normF());
  }
}
