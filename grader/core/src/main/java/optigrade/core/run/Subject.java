package optigrade.core.run;

import java.util.List;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Reply;

/** One submission's code, ready to be called. */
public interface Subject extends AutoCloseable {
  /**
   * Performs the calls in order on the class with this simple name. A fatal reply is the last, and
   * the subject can be used again after it.
   */
  List<Reply> perform(String className, List<Call> calls);

  /** Forgets all state, static fields too. Called before each exercise. */
  void forget();

  @Override
  void close();
}
