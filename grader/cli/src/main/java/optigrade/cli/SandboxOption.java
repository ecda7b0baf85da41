package optigrade.cli;

import optigrade.core.run.Sandbox;
import picocli.CommandLine.Option;

/** The option that chooses the sandbox, for every command that runs student code. */
public final class SandboxOption {
  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      description =
          "required: refuse to run without bubblewrap. auto (the default): use it where it works."
              + " off: use the portable sandbox for Java, and none for Python and Octave.")
  private Sandbox.Mode mode = Sandbox.Mode.AUTO;

  public Sandbox.Mode mode() {
    return mode;
  }
}
