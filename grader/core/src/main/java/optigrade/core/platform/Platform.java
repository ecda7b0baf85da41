package optigrade.core.platform;

import java.io.IOException;
import optigrade.core.result.Graded;

/** A service that runs the grader and takes its result. */
interface Platform {

  /** Writes what the platform reads. */
  void publish(Graded graded, Checkout checkout) throws IOException;
}
