package optigrade.core.language.script;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Loaded;
import optigrade.core.language.Loader;
import optigrade.core.recording.Recordings;
import optigrade.core.run.Interpreter;
import optigrade.core.run.Launch;
import optigrade.core.run.RunFolder;
import optigrade.core.sources.Submission;
import optigrade.runner.protocol.GivenClass;
import optigrade.runner.protocol.Value;
import org.jspecify.annotations.Nullable;

/** Gives each submission an interpreter of its own. */
final class ScriptLoader implements Loader {
  /** Every submission gets the same inputs, until its failures are shrunk. */
  private static final int MOST_CODES = 20_000;

  private final Dialect dialect;
  private final Recordings recordings;
  private final Launch launch;
  private final Path folder;
  private final Interpreter.Command command;
  private final Map<Exercise, List<ScriptFunction>> functions = new LinkedHashMap<>();
  private final Map<FormulaCode.Wanted, GivenFunction.Code> codes = new HashMap<>();
  private @Nullable Interpreter spare;

  /** Starts the first interpreter at once, so that one which cannot start is never a zero. */
  ScriptLoader(Dialect dialect, Recordings recordings, Launch launch) throws IOException {
    this.dialect = dialect;
    this.recordings = recordings;
    this.launch = launch;
    course().exercises().forEach(exercise -> functions.put(exercise, ScriptFunction.of(exercise)));
    folder = Files.createTempDirectory(Path.of(launch.folder()), "runner");
    command = dialect.install(folder);
    Interpreter first = new Interpreter(launch, command);
    try {
      first.start();
    } catch (IOException e) {
      throw new UnusableInput(
          dialect
              .texts()
              .get("cannot-start", command.words().get(0), String.valueOf(e.getMessage())),
          e);
    }
    spare = first;
  }

  @Override
  public Loaded load(Submission submission, List<GivenClass> given) {
    Interpreter interpreter = spare == null ? new Interpreter(launch, command) : spare;
    spare = null;
    return new LoadedScripts(
        this, submission, new ScriptSubject(this, interpreter, submission, given));
  }

  Dialect dialect() {
    return dialect;
  }

  Course course() {
    return recordings.course();
  }

  List<ScriptFunction> functions() {
    return functions.values().stream().flatMap(List::stream).toList();
  }

  List<ScriptFunction> functions(Exercise exercise) {
    return Objects.requireNonNull(functions.get(exercise));
  }

  Exercise exercise(String className) {
    return course().exercises().stream()
        .filter(exercise -> exercise.className().equals(className))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the right answer of a method that takes nothing. */
  Datum constant(Exercise exercise, Method method) {
    return recordings.rubric(exercise.id()).cases().stream()
        .filter(input -> input.call().invocation().signature().method().equals(method))
        .map(input -> new Datum.Text(((Value.Word) input.right().get(0)).name()))
        .findFirst()
        .orElseThrow();
  }

  GivenFunction.Code code(FormulaCode.Wanted wanted) {
    if (codes.size() > MOST_CODES) {
      codes.clear();
    }
    return codes.computeIfAbsent(wanted, key -> FormulaCode.of(key, dialect.texts()));
  }

  @Override
  public boolean needsRestart() {
    return false;
  }

  @Override
  public void close() {
    if (spare != null) {
      spare.close();
    }
    RunFolder.remove(folder);
  }
}
