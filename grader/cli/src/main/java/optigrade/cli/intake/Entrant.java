package optigrade.cli.intake;

import java.util.List;
import optigrade.core.sources.Entry;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;

/** One student in a download. */
public record Entrant(Identity identity, List<Entry> handedIn) {

  /** Returns the name of the student's folder in the output. */
  public String folder() {
    return identity.folder();
  }

  /** Reads the sources, from any thread. What is wrong with them is in the notes. */
  public Submission load() {
    return Sources.read(identity.name(), handedIn, Archives::open);
  }
}
