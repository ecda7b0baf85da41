package optigrade.core.language.octave;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import optigrade.core.course.Course;
import optigrade.core.language.script.Datum;
import optigrade.core.language.script.Dialect;
import optigrade.core.language.script.GivenFunction;
import optigrade.core.language.script.Installation;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.language.script.ScriptOutline;
import optigrade.core.language.script.ScriptSubject;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Note;
import optigrade.core.run.Interpreter;
import optigrade.core.sources.ScriptSources;
import optigrade.core.sources.SourceKind;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Fault;
import optigrade.runner.wire.Garbled;
import org.jspecify.annotations.Nullable;

/** GNU Octave. Its runner is given only function files, so nothing else can ever run. */
public final class Octave implements Dialect {
  public static final SourceKind SOURCES =
      new ScriptSources(Course.Language.OCTAVE, (name, text) -> text);

  static final Texts TEXTS = new Texts(Octave.class, "octave", Dialect.SHARED_TEXTS);

  private static final Pattern PARSE_ERROR = Pattern.compile("near line (\\d{1,9})[^\n]*\\s*(.*)");
  private static final int MOST_EXPLAINED = 200;

  private final String executable;

  /** The submission that was loaded last, which is the one being graded. */
  private Program program = new Program(new Submission("", List.of(), List.of()), List.of());

  public Octave() {
    this(Installation.program("OPTIGRADE_OCTAVE", "octave"));
  }

  public Octave(String executable) {
    this.executable = executable;
  }

  @Override
  public Texts texts() {
    return TEXTS;
  }

  @Override
  public boolean vectorsAreRows() {
    return false;
  }

  @Override
  public Interpreter.Command install(Path folder) throws IOException {
    return OctaveInstallation.install(executable, folder);
  }

  /**
   * Each folder with graded functions becomes a folder of the runner's, with all that they need. So
   * two exercises may each have their own helper of one name.
   */
  @Override
  public Datum load(Submission submission, List<ScriptFunction> functions) {
    program = new Program(submission, functions.stream().map(ScriptFunction::name).toList());
    Map<String, List<MFile>> byFolder = new LinkedHashMap<>();
    List<Datum> graded = new ArrayList<>();
    for (ScriptFunction function : present(functions)) {
      MFile file = program.graded(function.name()).orElseThrow();
      byFolder.computeIfAbsent(file.folder(), folder -> new ArrayList<>()).add(file);
      int folder = List.copyOf(byFolder.keySet()).indexOf(file.folder()) + 1;
      boolean pair = function.last().getReturnType().isRecord() && function.outputs() == 1;
      graded.add(Datum.list(new Datum.Text(file.name), new Datum.Whole(folder), flag(pair)));
    }
    List<Datum> folders = new ArrayList<>();
    boolean stateful = false;
    for (Map.Entry<String, List<MFile>> folder : byFolder.entrySet()) {
      Set<MFile> needed = program.needed(folder.getValue(), folder.getKey());
      stateful |= needed.stream().anyMatch(file -> file.mentions("persistent"));
      folders.add(
          Datum.list(
              new Datum.Text(entry(folder.getValue())),
              new Datum.Items(needed.stream().map(Octave::written).toList())));
    }
    return Datum.list(
        new Datum.Items(folders), new Datum.Items(graded), flag(stateful), explanations());
  }

  @Override
  public Datum define(int number, GivenFunction function) {
    return new Datum.Text(GivenSource.of(number, function));
  }

  private List<ScriptFunction> present(List<ScriptFunction> functions) {
    return functions.stream().filter(f -> program.graded(f.name()).isPresent()).toList();
  }

  private static Datum flag(boolean set) {
    return new Datum.Whole(set ? 1 : 0);
  }

  /** Returns the one function that can see into a private folder. It parses only what is asked. */
  private static String entry(List<MFile> files) {
    return files.stream()
        .map(file -> "case '" + file.name + "'\nfound = @" + file.name + ";\n")
        .collect(
            Collectors.joining(
                "", "function found = optigrade_entry(name)\nswitch name\n", "end\nend\n"));
  }

  private static Datum written(MFile file) {
    String folder = file.packages().isEmpty() && !file.isClass() ? "private/" : file.packages();
    return Datum.texts(List.of(folder + file.name + ".m", file.path(), file.source.text()));
  }

  /** Returns patterns for Octave's messages, each with the sentence that takes its place. */
  private Datum explanations() {
    List<Datum> all = new ArrayList<>();
    for (String key :
        List.of(
            "explain.syntax",
            "explain.unset",
            "explain.strings",
            "explain.struct",
            "explain.cell")) {
      all.add(Datum.texts(List.of(TEXTS.get(key + ".pattern"), TEXTS.get(key))));
    }
    program.scripted().entrySet().stream()
        .limit(MOST_EXPLAINED)
        .map(
            script ->
                List.of(
                    "^'(" + script.getKey() + ")' undefined",
                    TEXTS.get("explain.script", script.getKey(), script.getValue())))
        .forEach(pair -> all.add(Datum.texts(pair)));
    return new Datum.Items(all);
  }

  @Override
  public ScriptOutline outline(Submission submission, List<ScriptFunction> functions, Datum loaded)
      throws Garbled {
    List<ScriptFunction> present = present(functions);
    List<Datum> parsed = loaded.asItems(present.size());
    Map<String, ScriptOutline.Definition> definitions = new HashMap<>();
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < present.size(); i++) {
      MFile file = program.graded(present.get(i).name()).orElseThrow();
      Program.Reach reach = program.reach(file);
      definitions.put(
          file.name,
          new ScriptOutline.Definition(
              file.place(),
              file.isBlank(),
              problem(present.get(i), file, parsed.get(i)),
              reach.code(),
              reach.outside(),
              program.otherCopies(file, file.folder())));
      for (MFile helper : reach.files()) {
        List<String> others = program.otherCopies(helper, file.folder());
        if (!others.isEmpty() && present.stream().noneMatch(f -> f.name().equals(helper.name))) {
          notes.add(
              new Note(
                  TEXTS.get("note.copies", helper.name, helper.path(), Words.some(others, 5)),
                  true));
        }
      }
    }
    Map<String, String> hints = new HashMap<>();
    for (ScriptFunction function : functions) {
      if (program.graded(function.name()).map(MFile::isBlank).orElse(true)) {
        program.hint(function.name()).ifPresent(hint -> hints.put(function.name(), hint));
      }
    }
    return new ScriptOutline(definitions, hints, notes);
  }

  /** The runner has sent Octave's message, or the counts of inputs and outputs, or neither. */
  private static ScriptOutline.@Nullable Problem problem(
      ScriptFunction function, MFile file, Datum parsed) throws Garbled {
    if (parsed instanceof Datum.Text message) {
      return syntaxError(file, message.text());
    }
    if (parsed.asItems().isEmpty()) {
      String summary = TEXTS.get("broken.too-hard", file.path());
      return new ScriptOutline.Problem(summary, file.place(), summary);
    }
    // A negative count stands for varargin or varargout.
    int inputs = parsed.asItems(2).get(0).asWhole();
    int outputs = parsed.asItems().get(1).asWhole();
    String key =
        inputs >= 0 && inputs < function.parameters().size()
            ? "arity"
            : outputs >= 0 && outputs < function.outputs() ? "outputs" : "";
    return key.isEmpty()
        ? null
        : new ScriptOutline.Problem(
            TEXTS.get(key, function.signature(), outputs(function)),
            file.place(),
            TEXTS.get(key + ".here"));
  }

  private static String outputs(ScriptFunction function) {
    return function.outputs() == 1
        ? "answer"
        : Arrays.stream(function.last().getReturnType().getRecordComponents())
            .map(RecordComponent::getName)
            .collect(Collectors.joining(", ", "[", "]"));
  }

  private static ScriptOutline.Problem syntaxError(MFile file, String said) {
    Matcher parts = PARSE_ERROR.matcher(said);
    boolean placed = parts.find();
    int lines = (int) file.source.text().lines().count();
    int line = placed ? Math.min(lines, Integer.parseInt(parts.group(1))) : file.place().line();
    String reason = placed && !parts.group(2).isBlank() ? parts.group(2) : said;
    String message =
        Visible.cut(reason.replaceAll("\\S*[/\\\\]private[/\\\\]", "").replaceAll("\\s+", " "), 300)
            .replaceFirst("^syntax error$", TEXTS.get("broken.unread", line));
    Optional<String> damage = file.damage();
    return new ScriptOutline.Problem(
        TEXTS.get(damage.orElse("broken.syntax"), file.path(), message),
        new Fault.Frame(file.path(), file.name, line),
        message);
  }

  @Override
  public List<Repair> repairs(
      ScriptSubject subject, List<ScriptOutline.Definition> functions, Runnable replay)
      throws Garbled {
    replay.run();
    List<Datum> seen = subject.ask(new Datum.Nothing()).asItems(2);
    List<Fault.Frame> misfits = new ArrayList<>();
    for (Datum frame : seen.get(0).asItems()) {
      misfits.add(frame.asFrame());
    }
    return new OwnMistakes(program, functions).repairs(misfits, seen.get(1).asTexts());
  }
}
