package optigrade.core.language.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import optigrade.core.course.Course;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.script.Datum;
import optigrade.core.language.script.Dialect;
import optigrade.core.language.script.GivenFunction;
import optigrade.core.language.script.Installation;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.language.script.ScriptOutline;
import optigrade.core.language.script.ScriptSubject;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Note;
import optigrade.core.result.SourceError;
import optigrade.core.run.Interpreter;
import optigrade.core.sources.ScriptSources;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.SourceKind;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Fault;
import optigrade.runner.wire.Garbled;
import org.jspecify.annotations.Nullable;

/** Python with NumPy. Its runner parses the sources, since only Python can parse Python. */
public final class Python implements Dialect {
  public static final SourceKind SOURCES =
      new ScriptSources(Course.Language.PYTHON, Notebook::code);

  private static final Texts TEXTS = new Texts(Python.class, "python", Dialect.SHARED_TEXTS);

  /** What a tool may have done to a file that does not parse, by the key of its sentence. */
  private static final List<Map.Entry<String, Pattern>> SIGNS =
      List.of(
          Map.entry("fence", Pattern.compile("\\A\\s*```")),
          Map.entry("conflict", Pattern.compile("(?m)^<{7} ")),
          Map.entry("rtf", Pattern.compile("\\A\\{\\\\rtf")));

  private static final List<String> RUNNER =
      Stream.concat(
              Stream.of("probe", "start"),
              Stream.of(
                      "__init__",
                      "arguments",
                      "console",
                      "faults",
                      "formulas",
                      "mistakes",
                      "modules",
                      "program",
                      "runner",
                      "source",
                      "wire")
                  .map(name -> "optigrade_runner/" + name))
          .map(name -> name + ".py")
          .toList();

  private final String program;

  public Python() {
    // On Windows, python3 is usually only the Microsoft Store's stand-in.
    this(
        Installation.program("OPTIGRADE_PYTHON", File.separatorChar == '/' ? "python3" : "python"));
  }

  public Python(String program) {
    this.program = program;
  }

  @Override
  public Texts texts() {
    return TEXTS;
  }

  @Override
  public boolean vectorsAreRows() {
    return true;
  }

  /**
   * The probe sees through launchers and environments to the real program and its libraries, which
   * is all that the sandbox then shows.
   */
  @Override
  public Interpreter.Command install(Path folder) throws IOException {
    Installation.copy(Python.class, RUNNER, folder);
    JsonNode found;
    try {
      String printed =
          Installation.run(List.of(program, folder.resolve("probe.py").toString()), folder);
      found =
          new ObjectMapper()
              .readTree(
                  printed
                      .lines()
                      .filter(line -> line.startsWith("{"))
                      .findFirst()
                      .orElseThrow(() -> new IOException("it is not Python")));
    } catch (IOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw new UnusableInput(
          TEXTS.get("no-interpreter", program, reason.replaceFirst("^error=\\d+, ", "")), e);
    }
    if (found.has("problem")) {
      throw new UnusableInput(
          TEXTS.get(
              "probe." + found.get("problem").asText(), program, found.get("detail").asText()));
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                found.path("executable").asText(),
                "-S",
                "-s",
                "-B",
                folder.resolve("start.py").toString()));
    found.path("path").forEach(entry -> words.add(entry.asText()));
    List<Path> visible = new ArrayList<>(List.of(folder));
    found.path("visible").forEach(entry -> visible.add(Path.of(entry.asText())));
    Map<String, String> own = Map.of("PYTHONHASHSEED", "0", "PYTHONUTF8", "1", "MPLBACKEND", "Agg");
    return new Interpreter.Command(words, Installation.environment(own), visible);
  }

  @Override
  public Datum load(Submission submission, List<ScriptFunction> functions) {
    List<Datum> files =
        submission.files().stream()
            .map(
                file ->
                    Datum.list(
                        new Datum.Text(file.path()),
                        new Datum.Text(ScriptSources.plainStem(file.name())),
                        new Datum.Whole(ScriptSources.rank(file.path())),
                        new Datum.Text(file.text())))
            .toList();
    List<Datum> counted =
        functions.stream()
            .map(f -> Datum.list(new Datum.Text(f.name()), new Datum.Whole(f.parameters().size())))
            .toList();
    // A record that is returned as a tuple is given as one too.
    List<Datum> tuples =
        functions.stream()
            .map(function -> function.last().getReturnType().getRecordComponents())
            .filter(Objects::nonNull)
            .map(all -> Arrays.stream(all).map(one -> ScriptFunction.snakeCase(one.getName())))
            .map(names -> Datum.texts(names.toList()))
            .toList();
    return Datum.list(new Datum.Items(files), new Datum.Items(counted), new Datum.Items(tuples));
  }

  @Override
  public Datum define(int number, GivenFunction function) {
    GivenFunction.Code code = function.code();
    return Datum.list(
        new Datum.Whole(number),
        new Datum.Items(code.sides().stream().<Datum>map(Datum.Whole::new).toList()),
        new Datum.Whole(code.variables()),
        new Datum.Text(code.statements()),
        new Datum.Whole(function.logged() ? 1 : 0),
        new Datum.Whole(function.zeroOnceSolved() ? 1 : 0));
  }

  @Override
  public ScriptOutline outline(Submission submission, List<ScriptFunction> functions, Datum loaded)
      throws Garbled {
    Map<String, ScriptOutline.Definition> definitions = new HashMap<>();
    for (Datum found : loaded.asItems(3).get(0).asItems()) {
      List<Datum> parts = found.asItems(7);
      Fault.Frame place = parts.get(0).asFrame();
      ScriptFunction function =
          functions.stream().filter(f -> f.name().equals(place.method())).findFirst().orElseThrow();
      List<ScriptOutline.Span> code = new ArrayList<>();
      for (Datum span : parts.get(4).asItems()) {
        code.add(
            new ScriptOutline.Span(
                span.asItems(2).get(0).asFrame(), span.asItems().get(1).asWhole()));
      }
      List<Datum> failures = parts.get(2).asItems();
      ScriptOutline.Problem problem =
          failures.isEmpty()
              ? arityProblem(function, place, parts.get(3).asWhole() != 0)
              : failure(submission, place, failures.get(0).asItems(3));
      definitions.put(
          function.name(),
          new ScriptOutline.Definition(
              place,
              parts.get(1).asWhole() != 0,
              problem,
              code,
              Set.copyOf(parts.get(5).asTexts()),
              parts.get(6).asTexts()));
    }
    Map<String, String> hints = new HashMap<>();
    for (Datum near : loaded.asItems().get(1).asItems()) {
      List<String> words = near.asTexts();
      String key = words.get(0).equals(words.get(1)) ? "near.nested" : "near.name";
      hints.put(words.get(0), TEXTS.get(key, words.toArray()));
    }
    List<Note> notes = new ArrayList<>();
    for (Datum copies : loaded.asItems().get(2).asItems()) {
      notes.add(new Note(TEXTS.get("note.copies", copies.asTexts().toArray()), true));
    }
    return new ScriptOutline(definitions, hints, notes);
  }

  private static ScriptOutline.@Nullable Problem arityProblem(
      ScriptFunction function, Fault.Frame place, boolean fits) {
    return fits
        ? null
        : new ScriptOutline.Problem(
            TEXTS.get("arity", function.signature()), place, TEXTS.get("arity.here"));
  }

  private static ScriptOutline.Problem failure(
      Submission submission, Fault.Frame user, List<Datum> failure) throws Garbled {
    Fault.Frame place = failure.get(1).asFrame();
    String message = Visible.cut(failure.get(2).asText(), 300);
    String text =
        submission.files().stream()
            .filter(file -> file.path().equals(place.className()))
            .findFirst()
            .orElseThrow()
            .text();
    String kind = failure.get(0).asText();
    for (Map.Entry<String, Pattern> sign : SIGNS) {
      if (sign.getValue().matcher(text).find()) {
        kind = sign.getKey();
      }
    }
    String summary =
        TEXTS.get("broken." + kind, place.className(), message.replaceFirst("\\.$", ""));
    boolean own = place.className().equals(user.className()) && place.line() == user.line();
    return new ScriptOutline.Problem(
        own ? summary : TEXTS.get("broken.needed", summary),
        place,
        message.isEmpty() ? summary : message);
  }

  @Override
  public List<Repair> repairs(
      ScriptSubject subject, List<ScriptOutline.Definition> functions, Runnable replay)
      throws Garbled {
    subject.change(Datum.list());
    replay.run();
    List<Repair> repairs = new ArrayList<>();
    for (Datum repair : subject.ask(new Datum.Nothing()).asItems()) {
      List<Datum> parts = repair.asItems(3);
      String mistake = parts.get(0).asText();
      if (!TEXTS.has(mistake + ".problem")) {
        throw new Garbled("No mistake " + mistake);
      }
      repairs.add(new Repair(mistake, parts.get(1).asFrame(), parts.get(2)));
    }
    return repairs;
  }

  @Override
  public SourceError place(SourceFile file, int line, String message) {
    SourceError plain = Dialect.super.place(file, line, message);
    return Notebook.position(file.text(), line)
        .map(
            at ->
                new SourceError(
                    file.path(),
                    at.line(),
                    0,
                    TEXTS.get("in-cell", at.cell(), message),
                    plain.source()))
        .orElse(plain);
  }

  @Override
  public String where(SourceFile file, int line) {
    return Notebook.position(file.text(), line)
        .map(at -> TEXTS.get("at-cell", at.line(), at.cell(), file.path()))
        .orElseGet(() -> Dialect.super.where(file, line));
  }
}
