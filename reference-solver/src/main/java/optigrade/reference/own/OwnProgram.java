package optigrade.reference.own;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.Json;
import optigrade.core.course.OwnFiles.Version;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.Language;
import optigrade.core.language.Loaded;
import optigrade.core.language.Loader;
import optigrade.core.own.SolutionFile;
import optigrade.core.recording.Recordings;
import optigrade.core.recording.Rubric;
import optigrade.core.report.page.Visible;
import optigrade.core.result.SourceError;
import optigrade.core.run.Sandbox;
import optigrade.core.run.Subject;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.GivenClass;
import optigrade.runner.protocol.Reply;

/** Some of an instructor's files in the sandbox, loaded as a submission would be. */
final class OwnProgram implements AutoCloseable {
  static final Texts TEXTS = new Texts(OwnProgram.class, "own");
  private static final int SHOWN_CHARACTERS = 300;

  /** The limits on time also hold for all calls since state was last dropped, so that is often. */
  private static final int BATCH = 64;

  private final Map<Exercise, Version> files;
  private final Loaded loaded;
  private final int limit;

  /**
   * @throws UnusableInput if a file does not compile, or lacks what its exercise needs
   */
  OwnProgram(Loader loader, Course course, Map<Exercise, Version> files, List<GivenClass> given) {
    this.files = files;
    this.limit = course.limits().evaluations();
    List<SourceFile> sources =
        files.keySet().stream()
            .flatMap(exercise -> SolutionFile.of(exercise, file(exercise).text()).stream())
            .map(SolutionFile::source)
            .toList();
    this.loaded = loader.load(new Submission("solution", sources, List.of()), given);
    for (Exercise exercise : files.keySet()) {
      Obstacle obstacle = loaded.obstacle(exercise).orElse(null);
      if (obstacle != null) {
        close();
        String unreadable =
            exercise.code().language() == Course.Language.JAVA ? "does-not-compile" : "unusable";
        throw obstacle.errors().stream()
            .findFirst()
            .map(error -> refuse(error, exercise, TEXTS.get(unreadable, error.message())))
            .orElseGet(() -> file(exercise).refuse(0, TEXTS.get("unusable", obstacle.summary())));
      }
    }
  }

  /**
   * Returns a loader for some own exercises, in their files' language.
   *
   * @param rubrics by id. They need hold only the answers of methods that take nothing.
   */
  static Loader loader(
      Course course, List<Exercise> exercises, Map<String, Rubric> rubrics, Sandbox sandbox) {
    Course only =
        new Course(
            course.title(),
            exercises,
            List.of(),
            course.lab(),
            course.limits(),
            course.hints(),
            exercises.get(0).code().language());
    try {
      return Language.of(only).open(Recordings.of(only, rubrics, Map.of(), List.of()), sandbox);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Subject subject() {
    return loaded.subject();
  }

  /** Returns a reply to each call, up to the first that had to be stopped. */
  List<Reply> attempt(String className, List<? extends Call> calls, int evaluations) {
    List<Call> plain =
        calls.stream()
            .<Call>map(call -> Call.Plain.of(call).withBudgetTimes(evaluations / (double) limit))
            .toList();
    List<Reply> replies = new ArrayList<>();
    for (int from = 0;
        from < plain.size() && replies.stream().noneMatch(Reply::fatal);
        from += BATCH) {
      subject().forget();
      replies.addAll(
          subject().perform(className, plain.subList(from, Math.min(plain.size(), from + BATCH))));
    }
    return replies;
  }

  /**
   * Returns a reply to each call.
   *
   * @throws UnusableInput if one had to be stopped
   */
  List<Reply> perform(String className, List<? extends Call> calls, int evaluations) {
    List<Reply> replies = attempt(className, calls, evaluations);
    int last = replies.size() - 1;
    if (last >= 0 && replies.get(last).fatal()) {
      throw refuse((Fault) replies.get(last).answer(), calls.get(last));
    }
    return replies;
  }

  /** Refuses code whose answers change in a new process and in the opposite order. */
  void requireRepeatable(
      Exercise exercise, List<Call> calls, List<Answer> answers, int evaluations) {
    List<Call> backwards = new ArrayList<>(calls);
    Collections.reverse(backwards);
    subject().close();
    List<Reply> again = perform(exercise.className(), backwards, evaluations);
    for (int i = 0; i < calls.size(); i++) {
      Answer second = again.get(calls.size() - 1 - i).answer();
      if (!second.equals(answers.get(i))
          && !(second instanceof Fault && answers.get(i) instanceof Fault)) {
        throw file(exercise).refuse(0, TEXTS.get("not-repeatable", shown(calls.get(i))));
      }
    }
  }

  /** Returns the error about a fault, at its innermost line in the instructor's files. */
  UnusableInput refuse(Fault fault, Call call) {
    String key =
        switch (fault.cause()) {
          case EXCEPTION, BLANK, RECURSION -> "throws";
          case EVALUATIONS, ITERATIONS, CPU_TIME, WALL_TIME -> "hangs";
          default -> "no-answer";
        };
    String cause = fault.cause().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String detail =
        fault.cause() == Fault.Cause.RECURSION
            ? StackOverflowError.class.getName()
            : key.equals("throws") && !fault.detail().isEmpty()
                ? fault.detail()
                : (cause + " " + fault.detail()).strip();
    String message = TEXTS.get(key, Visible.cut(detail, SHOWN_CHARACTERS), shown(call));
    Exercise first = files.keySet().iterator().next();
    return fault.frames().stream()
        .flatMap(frame -> loaded.place(frame, message).stream())
        .findFirst()
        .map(place -> refuse(place, first, message))
        .orElseGet(
            () ->
                new UnusableInput(
                    files.values().stream().map(Version::path).collect(Collectors.joining(" or "))
                        + ": "
                        + message));
  }

  private UnusableInput refuse(SourceError place, Exercise otherwise, String message) {
    for (Map.Entry<Exercise, Version> file : files.entrySet()) {
      for (SolutionFile loadedAs : SolutionFile.of(file.getKey(), file.getValue().text())) {
        if (loadedAs.source().path().equals(place.file())) {
          return file.getValue().refuse(loadedAs.original(place.line()), message);
        }
      }
    }
    return file(otherwise).refuse(place.line(), message);
  }

  static String shown(Call call) {
    return Visible.cut(Json.write(call), SHOWN_CHARACTERS);
  }

  private Version file(Exercise exercise) {
    return Objects.requireNonNull(files.get(exercise));
  }

  @Override
  public void close() {
    subject().close();
  }
}
