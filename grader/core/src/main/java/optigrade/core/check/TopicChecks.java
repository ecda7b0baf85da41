package optigrade.core.check;

import java.util.List;
import java.util.Optional;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.LoopLog;
import optigrade.core.diagnose.Observation;
import optigrade.core.recording.Case;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Reply;

/**
 * What a topic adds to the checks. A topic whose answers are only compared with the recorded ones
 * adds nothing.
 */
public interface TopicChecks {
  /** Returns the classes of its jqwik properties. A rule names a property by its method. */
  default List<Class<? extends TopicProperties>> properties() {
    return List.of();
  }

  /**
   * Says what is wrong with an answer, where the topic can say more than which numbers differ. The
   * answer is of the expected kind, and is no fault.
   */
  default Optional<String> problem(Observation seen) {
    return Optional.empty();
  }

  /**
   * Returns the relation that a test asserts for one of the topic's own demands. If the demand is
   * exact, the test has the recorded answer as {@code expected}.
   */
  default Relation relation(Exercise exercise, Case input) {
    throw new IllegalStateException(exercise.id() + " has no relation for " + input.demand());
  }

  /**
   * Returns a loop's calls of its parts at each point of its trace. Those are its iterations,
   * unless it may reject a step.
   */
  default List<List<Exchange>> callsByPoint(Call call, List<Exchange> log) {
    return LoopLog.iterations(call, log);
  }

  /** Returns the numbers that a search tried on the way to its answer. */
  default List<Double> trials(Call call, Reply reply) {
    return List.of();
  }
}
