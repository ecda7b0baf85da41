package optigrade.core.language;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import optigrade.core.compile.Compiled;
import optigrade.core.compile.SubmissionCompiler;
import optigrade.core.recording.Recordings;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.SourceKind;
import optigrade.core.sources.Sources;
import optigrade.core.sources.Submission;
import optigrade.runner.protocol.GivenClass;

/** Java: compiled here in memory, and run in a child JVM. */
final class JavaLanguage implements Language {
  @Override
  public SourceKind sources() {
    return Sources.JAVA;
  }

  @Override
  public Loader open(Recordings recordings, Sandbox sandbox) throws IOException {
    SubmissionCompiler compiler = new SubmissionCompiler(sandbox.runtimeJar());
    return new Loader() {
      @Override
      public Loaded load(Submission submission, List<GivenClass> given) {
        standBy();
        Compiled compiled =
            compiler.compile(
                submission.files(), submission.ignored(), recordings.course().exercises());
        return new LoadedClasses(compiled, sandbox.load(compiled.program(), given));
      }

      @Override
      public void standBy() {
        sandbox.startAhead();
      }

      @Override
      public boolean needsRestart() {
        return compiler.needsRestart();
      }

      @Override
      public void close() throws IOException {
        compiler.close();
      }
    };
  }

  /** Opening the sandbox has started a JVM, and the launcher has looked for the compiler. */
  @Override
  public void check(Recordings recordings, Sandbox sandbox) {}

  @Override
  public String sandboxName(Sandbox sandbox) {
    return sandbox.name();
  }

  @Override
  public Optional<String> caveat(Sandbox sandbox) {
    return sandbox.caveat();
  }
}
