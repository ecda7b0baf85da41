package optigrade.core.student;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import optigrade.core.Grader;
import optigrade.core.course.Course;
import optigrade.core.course.Exercise;
import optigrade.core.course.UnusableInput;
import optigrade.core.language.script.ScriptFunction;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.Reports;
import optigrade.core.result.ExerciseResult;
import optigrade.core.result.Graded;
import optigrade.core.result.Outcome;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;

/** Regrades what changed whenever a source is saved. */
public final class Watch {
  private static final Texts TEXTS = new Texts("student");

  /** It polls, because the JDK's file watcher takes seconds on macOS and misses network drives. */
  private static final long POLL_MILLIS = 40;

  private static final long LONGEST_POLL_MILLIS = 500;

  /** A pause is this many times as long as reading the sources took, if that is longer. */
  private static final int IDLE_FACTOR = 20;

  /** An editor may save in steps, so a change counts once it has stood for this long. */
  private static final long SETTLE_MILLIS = 30;

  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J";

  private final Grader grader;
  private final List<Exercise> exercises;
  private final Path folder;
  private final PrintWriter out;
  private final Reports reports = new Reports();
  private final Map<String, ExerciseResult> known = new HashMap<>();

  /** Prepares to grade these exercises, and to write the reports to this folder. */
  public Watch(Grader grader, List<Exercise> exercises, Path folder, PrintWriter out) {
    this.grader = grader;
    this.exercises = exercises;
    this.folder = folder;
    this.out = out;
  }

  /** Grades now and after every change, until the thread is interrupted or the JVM is stopped. */
  public void follow(Supplier<Submission> sources) throws IOException {
    Submission graded = sources.get();
    grade(graded);
    try {
      while (true) {
        grader.standBy();
        Submission saved = nextChange(graded, sources);
        exercises.stream().filter(affected(graded, saved)).forEach(e -> known.remove(e.id()));
        grade(saved);
        graded = saved;
      }
    } catch (InterruptedException e) {
      // Being interrupted is how a watch is asked to end.
    }
  }

  private Predicate<Exercise> affected(Submission before, Submission after) {
    if (grader.course().language() == Course.Language.JAVA) {
      Set<String> classes = AffectedClasses.between(before.files(), after.files());
      return exercise -> classes.contains(exercise.className());
    }
    Set<String> words = AffectedFunctions.between(before.files(), after.files());
    return exercise -> ScriptFunction.of(exercise).stream().anyMatch(f -> words.contains(f.name()));
  }

  private static Submission nextChange(Submission graded, Supplier<Submission> sources)
      throws InterruptedException {
    Submission seen = graded;
    long pause = POLL_MILLIS;
    while (true) {
      Thread.sleep(seen.equals(graded) ? pause : SETTLE_MILLIS);
      long start = System.nanoTime();
      Submission now;
      try {
        now = sources.get();
      } catch (UnusableInput e) {
        // A folder is briefly gone while a branch is switched.
        now = graded;
      }
      if (now.equals(seen) && !now.equals(graded)) {
        return now;
      }
      seen = now;
      long millis = IDLE_FACTOR * (System.nanoTime() - start) / 1_000_000;
      pause = Math.min(LONGEST_POLL_MILLIS, Math.max(POLL_MILLIS, millis));
    }
  }

  private void grade(Submission submission) throws IOException {
    List<String> ids = exercises.stream().map(Exercise::id).toList();
    List<String> regraded = ids.stream().filter(id -> !known.containsKey(id)).toList();
    Graded graded = grader.grade(submission, Set.copyOf(ids), known);
    graded.result().exercises().stream()
        .filter(result -> result.status() != Outcome.GRADER_ERROR)
        .forEach(result -> known.put(result.id(), result));
    reports.write(graded, folder);
    boolean colour = Terminal.hasColour();
    out.print(colour ? CLEAR_SCREEN : "\n");
    out.print(
        ConsoleSummary.of(graded.course(), graded.result(), folder.resolve("report.html"), colour));
    if (regraded.size() < ids.size()) {
      out.println(
          regraded.isEmpty()
              ? TEXTS.get("watch.unaffected")
              : TEXTS.get("watch.regraded", String.join(", ", regraded)));
    }
    out.println(TEXTS.get("watch.waiting"));
    out.flush();
  }
}
