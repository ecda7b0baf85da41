package optigrade.core.topics.direction;

import java.util.List;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** The sizes and kinds of the inputs of a direction, d = −g + βd₋. */
final class DirectionPatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(DirectionPatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    Next call = seen.call(Next.class);
    SimpleMatrix g = call.gradient().simple();
    SimpleMatrix previous = call.previousGradient().simple();
    SimpleMatrix memory = seen.rightNumbers().simple().plus(g);
    double beta = memory.normF() / call.previousDirection().simple().normF();
    sizes.count("variables", g.getNumRows());
    if (beta > 0) {
      sizes.add("beta", beta);
      sizes.add("previous-gradient-squared", previous.dot(previous));
    }
    sizes.add("gradient-squared", g.dot(g));
    sizes.add("answer", seen.rightNumbers().simple().normF());
    sizes.divides("previous-gradient-squared", Matrix.of(memory));
    sizes.multiplies("beta", Matrix.of(memory));
    sizes.multiplies("answer", seen.rightNumbers());
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    Next call = seen.call(Next.class);
    SimpleMatrix g = call.gradient().simple();
    kinds.add("beta-negative", g.dot(g.minus(call.previousGradient().simple())) < 0);
    kinds.add("right-answer-uphill", g.dot(seen.rightNumbers().simple()) >= 0);
    kinds.addVariables(g.getNumRows());
  }
}
