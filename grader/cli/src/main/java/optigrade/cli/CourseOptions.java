package optigrade.cli;

import java.nio.file.Path;
import optigrade.core.course.Course;
import optigrade.core.course.CourseFile;
import optigrade.core.recording.Recordings;
import optigrade.core.run.Sandbox;
import optigrade.reference.record.Recorder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose what is graded, for every command that grades or hands out. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CourseOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--course",
      paramLabel = "FILE",
      description = "Your course file, in place of the default course.")
  private @Nullable Path file;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Use fresh inputs, the same for the same N. They are secret until a handout, a bundle or a report shows them.")
  private @Nullable Long seed;

  private @Nullable Course course;

  /** Returns the chosen course, without recording anything. */
  public Course course() {
    if (course == null) {
      course =
          file == null
              ? CourseFile.builtIn()
              : CourseFile.read(file, warning -> CourseCommand.warn(spec, warning));
    }
    return course;
  }

  /** Returns the shipped recordings, or makes new ones for another course or a seed. */
  public Recordings recordings() {
    if (file == null && seed == null) {
      return Recordings.builtIn();
    }
    return Recorder.record(course(), seed == null ? Recorder.PUBLIC_SEED : seed, sandbox());
  }

  /** An instructor's own files run in the sandbox that the command has for students' code. */
  private Sandbox.Mode sandbox() {
    return spec.mixins().values().stream()
        .map(CommandSpec::userObject)
        .filter(SandboxOption.class::isInstance)
        .map(option -> ((SandboxOption) option).mode())
        .findFirst()
        .orElse(Sandbox.Mode.AUTO);
  }

  /** Returns whether the inputs differ from those that a handout has. */
  public boolean isSecret() {
    return seed != null && seed != Recorder.PUBLIC_SEED;
  }

  /** Returns whether {@code --seed} was given, even if it is the public one. */
  public boolean hasSeed() {
    return seed != null;
  }
}
