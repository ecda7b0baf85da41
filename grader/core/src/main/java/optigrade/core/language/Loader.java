package optigrade.core.language;

import java.io.IOException;
import java.util.List;
import optigrade.core.sources.Submission;
import optigrade.runner.protocol.GivenClass;

/** Makes one submission after another ready to be called, and stays warm between them. */
public interface Loader extends AutoCloseable {
  /** Starts the process that the next submission will run in, if that saves it time. */
  default void standBy() {}

  default Loaded load(Submission submission) {
    return load(submission, List.of());
  }

  /** Loads code whose calls may also use these built-in classes. */
  Loaded load(Submission submission, List<GivenClass> given);

  /** Returns whether a submission has left this JVM unfit for a long run. */
  boolean needsRestart();

  @Override
  void close() throws IOException;
}
