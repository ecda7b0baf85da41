package optigrade.cli.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import optigrade.core.check.Findings;
import optigrade.core.compile.Obstacle;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.CourseText;
import optigrade.core.course.Exercise;
import optigrade.core.course.Variations;
import optigrade.core.recording.Case;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Outcome;
import optigrade.core.result.RuleResult;
import optigrade.core.text.Texts;
import optigrade.reference.record.Recorder;
import optigrade.runner.protocol.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conventions and guards of one exercise of a model solution. Its answers rank the
 * candidates cheaply, and the likeliest are then recorded and graded.
 */
final class FitSearch {
  private static final Texts TEXTS = new Texts("model-solution");
  private static final int MOST_TRIES = 5;

  /** A fit is graded again on this seed, so that it does not rest on one set of inputs. */
  private static final long SECOND_SEED = 1;

  private final ModelSolution solution;
  private final Exercise usual;
  private final List<Candidate> candidates;
  private final Map<Exercise, Recordings> drafts = new HashMap<>();

  private FitSearch(ModelSolution solution, Exercise usual) {
    this.solution = solution;
    this.usual = usual;
    this.candidates =
        Variations.of(usual, solution.numbers(usual)).stream().map(Candidate::new).toList();
  }

  /** Returns nothing if the solution does not attempt the exercise. */
  static Optional<Fit> of(ModelSolution solution, Exercise usual) {
    Optional<Obstacle> obstacle = solution.obstacle(usual);
    if (obstacle.isEmpty()) {
      return new FitSearch(solution, usual).search();
    }
    return obstacle
        .filter(found -> found.status() != Outcome.NOT_ATTEMPTED)
        .map(
            found ->
                Stream.concat(
                    Stream.of(found.summary()),
                    found.errors().stream()
                        .limit(1)
                        .map(error -> error.file() + ":" + error.line() + ": " + error.message())))
        .map(faults -> new Fit(usual, Map.of(), faults.toList()));
  }

  private Optional<Fit> search() {
    Recordings first = shipped(usual).orElseGet(() -> draft(usual));
    Findings asUsual = solution.check(first, usual.id());
    if (asUsual.status() == Outcome.NOT_ATTEMPTED) {
      return Optional.empty();
    }
    if (asUsual.status() == Outcome.PASSED
        && candidates.stream().allMatch(other -> Variations.preferred(other.exercise) == 0)) {
      Fit fit = confirmed(new Fit(usual, Map.of(), List.of()));
      return Optional.of(fit.fits() ? fit : diagnosed(fit));
    }
    observe(first);
    return Optional.of(tryCandidates());
  }

  private Fit tryCandidates() {
    List<Candidate> untried = new ArrayList<>(candidates);
    Map<Candidate, Fit> misfits = new HashMap<>();
    Candidate chosen = null;
    Fit best = null;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Candidate rival = chosen == null ? likeliest() : chosen;
      boolean found = chosen != null;
      Optional<Candidate> next =
          untried.stream()
              .filter(other -> found ? other.isLike(rival) : other.fitsCoreAsWellAs(rival))
              .filter(Candidate::isPlausible)
              .min(Candidate.ORDER);
      if (next.isEmpty() || (best != null && best.exercise().ungraded().isEmpty())) {
        break;
      }
      untried.remove(next.get());
      Fit fit = withoutLackedGuards(next.get().exercise);
      if (!fit.fits()) {
        misfits.put(next.get(), fit);
        if (!found && !next.get().exercise.equals(usual)) {
          observe(draft(next.get().exercise));
        }
      } else if (best == null
          || fit.exercise().ungraded().size() < best.exercise().ungraded().size()) {
        chosen = next.get();
        best = fit;
      }
    }
    if (best != null) {
      return best;
    }
    return diagnosed(misfits.getOrDefault(likeliest(), new Fit(usual, Map.of(), List.of())));
  }

  private Candidate likeliest() {
    return candidates.stream().min(Candidate.ORDER).orElseThrow();
  }

  /** Ranks the candidates by the solution's answers to these recordings' inputs too. */
  private void observe(Recordings recordings) {
    if (candidates.size() == 1) {
      return;
    }
    // A method that takes nothing is no function of a script's.
    List<Case> inputs =
        recordings.rubric(usual.id()).cases().stream()
            .filter(input -> !input.inRange() && !input.call().invocation().arguments().isEmpty())
            .toList();
    List<Answer> answers = solution.answers(usual, inputs);
    for (Candidate candidate : candidates) {
      for (int i = 0; i < answers.size(); i++) {
        candidate.compare(inputs.get(i), answers.get(i));
      }
    }
  }

  /** Leaves out the guards that the solution lacks, which may bring more of them to light. */
  private Fit withoutLackedGuards(Exercise stated) {
    Fit fit = new Fit(stated, Map.of(), List.of());
    while (true) {
      Recordings recordings = draft(fit.exercise());
      Findings findings = solution.check(recordings, usual.id());
      if (findings.status() == Outcome.PASSED) {
        return confirmed(fit);
      }
      Map<String, String> reasons = new HashMap<>(fit.reasons());
      reasons.putAll(
          new LackedGuards(solution, fit.exercise(), recordings.rubric(usual.id()), findings)
              .find());
      if (reasons.size() == fit.reasons().size()) {
        return new Fit(fit.exercise(), reasons, faults(findings));
      }
      fit = new Fit(stated.withUngraded(List.copyOf(reasons.keySet())), reasons, List.of());
    }
  }

  private Fit confirmed(Fit fit) {
    Findings again = solution.check(Recorder.draft(alone(fit.exercise()), SECOND_SEED), usual.id());
    return again.status() == Outcome.PASSED
        ? fit
        : new Fit(fit.exercise(), fit.reasons(), faults(again));
  }

  /** Grades with all the clues, which a draft lacks. */
  private Fit diagnosed(Fit misfit) {
    Exercise exercise = misfit.exercise();
    Findings findings =
        solution.check(
            shipped(exercise)
                .orElseGet(() -> Recorder.record(alone(exercise), Recorder.PUBLIC_SEED)),
            usual.id());
    return findings.status() == Outcome.PASSED
        ? misfit
        : new Fit(exercise, misfit.reasons(), faults(findings), lenient(exercise, findings));
  }

  /** Returns the exercise without its failed guards, if those are all that fails. */
  private @Nullable Exercise lenient(Exercise exercise, Findings findings) {
    if (findings.status() == Outcome.PASSED) {
      return exercise;
    }
    List<String> failed = LackedGuards.failed(findings);
    if (failed.isEmpty() || !Catalogue.optionalGuards(exercise).containsAll(failed)) {
      return null;
    }
    Exercise fewer =
        exercise.withUngraded(
            Stream.concat(exercise.ungraded().stream(), failed.stream()).toList());
    return lenient(fewer, solution.check(draft(fewer), usual.id()));
  }

  private static List<String> faults(Findings findings) {
    List<String> named =
        findings.diagnoses().stream().map(one -> one.problem() + " " + one.evidence()).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return findings.rules().stream()
        .filter(rule -> rule.state() == RuleResult.State.FAILED)
        .findFirst()
        .map(rule -> List.of(TEXTS.get("rule", rule.id(), rule.statement(), findings.summary())))
        .orElse(List.of(findings.summary()));
  }

  private Optional<Recordings> shipped(Exercise exercise) {
    return Optional.of(Recordings.builtIn())
        .filter(built -> built.course().language() == solution.language)
        .filter(built -> built.course().exercises().contains(exercise));
  }

  private Recordings draft(Exercise exercise) {
    return drafts.computeIfAbsent(
        exercise, stated -> Recorder.draft(alone(stated), Recorder.PUBLIC_SEED));
  }

  private Course alone(Exercise exercise) {
    return CourseText.course(solution.language, List.of(exercise));
  }
}
