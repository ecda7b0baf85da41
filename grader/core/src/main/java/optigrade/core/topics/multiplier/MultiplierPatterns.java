package optigrade.core.topics.multiplier;

import java.util.Arrays;
import java.util.List;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Matrix;

/** The sizes and kinds of input on which an augmented Lagrangian goes wrong. */
final class MultiplierPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(MultiplierPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Augment call = seen.call(Augment.class);
    sizes.count("variables", call.x().rows());
    sizes.count("equalities", call.lambda().rows());
    sizes.add("mu", call.mu());
    sizes.add("lambda", call.lambda().largest());
    sizes.add("violation", Matrix.of(call.violations()).largest());
    sizes.add("x", call.x().simple().normF());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Augment call = seen.call(Augment.class);
    kinds.add("no-equalities", call.lambda().rows() == 0);
    kinds.add("several-equalities", call.lambda().rows() > 1);
    kinds.add("equality-negative", hasNegative(Matrix.of(call.violations())));
    kinds.add("multiplier-negative", hasNegative(call.lambda()));
    kinds.addVariables(call.x().rows());
  }

  private static boolean hasNegative(Matrix vector) {
    return Arrays.stream(vector.entries()).anyMatch(entry -> entry < 0);
  }
}
