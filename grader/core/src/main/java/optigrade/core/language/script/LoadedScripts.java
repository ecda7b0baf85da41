package optigrade.core.language.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.core.check.Findings;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Exercise;
import optigrade.core.language.Loaded;
import optigrade.core.report.page.Visible;
import optigrade.core.result.Diagnosis;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Listing;
import optigrade.core.result.Note;
import optigrade.core.result.Outcome;
import optigrade.core.result.SourceError;
import optigrade.core.run.Subject;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.core.text.Words;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Invocation;

/** A submission in an interpreted language, as its {@link ScriptOutline} shows it. */
final class LoadedScripts implements Loaded {
  private static final int MOST_LISTED = 8;
  private static final int SHORT_HELP = 10;
  private static final int MOST_NAMED = 5;
  private static final int MOST_NOTES = 20;

  private final ScriptLoader loader;
  private final Dialect dialect;
  private final Texts texts;
  private final Submission submission;
  private final ScriptSubject subject;
  private final ScriptOutline outline;

  LoadedScripts(ScriptLoader loader, Submission submission, ScriptSubject subject) {
    this.loader = loader;
    this.dialect = loader.dialect();
    this.texts = dialect.texts();
    this.submission = submission;
    this.subject = subject;
    this.outline = subject.outline();
  }

  @Override
  public Subject subject() {
    return subject;
  }

  private List<ScriptOutline.Definition> definitions(Exercise exercise) {
    return loader.functions(exercise).stream()
        .map(function -> outline.definitions().get(function.name()))
        .filter(Objects::nonNull)
        .sorted(Comparator.comparing(ScriptOutline.Definition::blank))
        .toList();
  }

  @Override
  public String path(Exercise exercise) {
    return definitions(exercise).stream()
        .map(definition -> definition.place().className())
        .findFirst()
        .orElseGet(
            () ->
                texts.get(
                    "starter-path",
                    exercise.id().replace('-', '_'),
                    loader.functions(exercise).get(0).name()));
  }

  @Override
  public String path(Exercise exercise, Invocation invocation) {
    return ScriptFunction.called(exercise, invocation)
        .map(function -> outline.definitions().get(function.name()))
        .map(definition -> definition.place().className())
        .orElseGet(() -> path(exercise));
  }

  /** An exercise is run if any of its functions is written and can be called. */
  @Override
  public Optional<Obstacle> obstacle(Exercise exercise) {
    List<ScriptOutline.Definition> written =
        definitions(exercise).stream().filter(definition -> !definition.blank()).toList();
    List<ScriptOutline.Problem> problems =
        written.stream().map(ScriptOutline.Definition::problem).filter(Objects::nonNull).toList();
    if (problems.size() < written.size()) {
      return Optional.empty();
    }
    if (problems.isEmpty()) {
      return Optional.of(
          new Obstacle(Outcome.NOT_ATTEMPTED, notWritten(exercise), List.of(), path(exercise)));
    }
    List<SourceError> errors =
        problems.stream()
            .flatMap(problem -> place(problem.place(), problem.message()).stream())
            .distinct()
            .toList();
    ScriptOutline.Problem first = problems.get(0);
    return Optional.of(
        new Obstacle(Outcome.COMPILE_ERROR, first.summary(), errors, first.place().className()));
  }

  private String notWritten(Exercise exercise) {
    List<ScriptFunction> functions = loader.functions(exercise);
    String summary =
        definitions(exercise).isEmpty()
            ? texts.get("missing", functions.get(0).signature())
            : texts.get("not-attempted", path(exercise));
    return Stream.concat(Stream.of(summary), hints(exercise).limit(1))
        .collect(Collectors.joining(" "));
  }

  private Stream<String> hints(Exercise exercise) {
    return loader.functions(exercise).stream()
        .map(function -> outline.hints().get(function.name()))
        .filter(Objects::nonNull);
  }

  @Override
  public boolean needs(Exercise user, Exercise used) {
    List<Fault.Frame> places =
        definitions(used).stream().map(ScriptOutline.Definition::place).toList();
    return definitions(user).stream()
        .flatMap(definition -> definition.code().stream())
        .anyMatch(span -> places.contains(span.start()));
  }

  Optional<SourceFile> file(Fault.Frame frame) {
    return submission.files().stream()
        .filter(file -> file.path().equals(frame.className()))
        .findFirst();
  }

  @Override
  public Optional<SourceError> place(Fault.Frame frame, String message) {
    return file(frame).map(file -> dialect.place(file, frame.line(), message));
  }

  @Override
  public List<Listing> code(Exercise exercise, Invocation invocation) {
    return ScriptFunction.called(exercise, invocation)
        .map(function -> outline.definitions().get(function.name()))
        .stream()
        .flatMap(definition -> definition.code().stream().limit(MOST_LISTED))
        .flatMap(span -> file(span.start()).map(file -> listing(file, span)).stream())
        .toList();
  }

  private Listing listing(SourceFile file, ScriptOutline.Span span) {
    Listing whole = file.listing(span.start().method(), span.start().line(), span.lastLine());
    int shownAt = dialect.place(file, span.start().line(), "").line();
    int help = helpLines(whole.lines());
    List<String> code = whole.lines().subList(help, whole.lines().size());
    return new Listing(whole.file(), whole.method(), List.of(), shownAt + help, code, 0);
  }

  /** A starter's help text would fill the listing, so a long one is left out with the head. */
  private int helpLines(List<String> lines) {
    Matcher help = Pattern.compile(texts.get("help-text")).matcher(String.join("\n", lines));
    int count = help.lookingAt() ? (int) help.group().lines().count() : 0;
    return count > SHORT_HELP ? count : 0;
  }

  @Override
  public List<Note> notes(List<ExerciseResult> results) {
    List<Note> notes = new ArrayList<>(outline.notes());
    Pattern solvers = Pattern.compile(texts.get("solvers"));
    for (ExerciseResult result : results) {
      Exercise exercise = loader.course().exercise(result.id()).orElseThrow();
      for (ScriptOutline.Definition definition : definitions(exercise)) {
        Fault.Frame place = definition.place();
        List<String> used =
            definition.outside().stream().filter(solvers.asMatchPredicate()).sorted().toList();
        if (!used.isEmpty()) {
          notes.add(attention("note.solver", place.method(), place.className(), some(used)));
        }
        if (!definition.otherCopies().isEmpty()) {
          notes.add(
              attention(
                  "note.copies",
                  place.method(),
                  place.className(),
                  some(definition.otherCopies())));
        }
      }
      hints(exercise)
          .limit(1)
          .forEach(hint -> notes.add(attention("note.missed", exercise.id(), hint)));
    }
    if (notes.stream().noneMatch(Note::attention)
        && results.size() == loader.course().exercises().size()) {
      unexplainedZero(results).ifPresent(notes::add);
    }
    return notes.stream().distinct().limit(MOST_NOTES).toList();
  }

  /** A score of 0 for code that never ran must not reach the gradebook unseen. */
  private Optional<Note> unexplainedZero(List<ExerciseResult> results) {
    if (results.stream().anyMatch(result -> result.score() > 0)) {
      return Optional.empty();
    }
    List<String> heldUp =
        results.stream()
            .filter(r -> r.status() == Outcome.COMPILE_ERROR)
            .map(ExerciseResult::id)
            .toList();
    if (!heldUp.isEmpty()) {
      return Optional.of(attention("note.held-up", some(heldUp)));
    }
    Set<String> starters =
        outline.definitions().values().stream()
            .map(d -> d.place().className())
            .collect(Collectors.toSet());
    List<String> others =
        Stream.concat(submission.files().stream(), submission.ignored().stream())
            .filter(file -> file.name().contains(".") && !starters.contains(file.path()))
            .map(SourceFile::path)
            .filter(Pattern.compile(texts.get("handout-files")).asMatchPredicate().negate())
            .toList();
    boolean unstarted =
        results.stream().allMatch(result -> result.status() == Outcome.NOT_ATTEMPTED);
    return unstarted && !others.isEmpty() && !submission.files().isEmpty()
        ? Optional.of(attention("note.unstarted", some(others)))
        : Optional.empty();
  }

  private Note attention(String key, Object... values) {
    return new Note(texts.get(key, values), true);
  }

  private static String some(List<String> items) {
    return Words.some(items.stream().map(item -> Visible.cut(item, 200)).toList(), MOST_NAMED);
  }

  @Override
  public Optional<Diagnosis> ownMistake(
      Exercise exercise, Findings findings, Supplier<Findings> checkAgain) {
    return new Repairs(dialect, subject, this)
        .diagnose(exercise, definitions(exercise), findings, checkAgain);
  }
}
