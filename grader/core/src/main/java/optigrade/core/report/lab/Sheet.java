package optigrade.core.report.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import optigrade.cases.CourseProblem;
import optigrade.cases.Experiment;
import optigrade.core.report.evidence.Input;
import optigrade.core.report.lab.Comparison.Run;
import optigrade.core.report.lab.Comparison.Verdict;
import optigrade.core.report.page.Visible;
import optigrade.core.result.LabRun;
import optigrade.core.result.Outcome;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Reply;

/** One problem with the reference's side worked out, ready to be filled in for any student. */
final class Sheet {
  private static final Texts TEXTS = new Texts("figures");

  /** Right answers to these differ from one another, so their paths may part at any step. */
  private static final Set<String> FREE_CHOICE = Set.of("wolfe", "polak-ribiere");

  private final CourseProblem problem;
  private final List<Experiment> experiments;
  private final Study study;
  private final List<Reading> references;

  Sheet(CourseProblem problem, List<Experiment> experiments) {
    this.problem = problem;
    this.experiments = experiments;
    study =
        problem.kind() == CourseProblem.Kind.LINE
            ? new LineStudy(experiments)
            : new PathStudy(problem, experiments);
    references = experiments.stream().map(e -> study.read(e, e.reference())).toList();
  }

  boolean isFor(CourseProblem other, List<Experiment> itsExperiments) {
    return Objects.equals(problem, other) && experiments.equals(itsExperiments);
  }

  /**
   * Sets a student's runs, which are in the experiments' order, beside the reference's.
   *
   * @param most the points to a line, or 0 for no figures
   */
  Comparison compare(List<LabRun> labRuns, Map<String, Outcome> outcomes, int most) {
    boolean drawn = most > 0 && labRuns.size() <= Chapters.MOST_RUNS;
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < labRuns.size(); i++) {
      runs.add(run(labRuns.get(i), references.get(i), outcomes, drawn ? most : 0));
    }
    List<Verdict> verdicts = runs.stream().map(Run::verdict).toList();
    int chosen =
        IntStream.range(0, runs.size())
            .boxed()
            .min(
                Comparator.comparing((Integer i) -> runs.get(i).parting() == null)
                    .thenComparing(i -> verdicts.get(i) != Verdict.DEPARTS)
                    .thenComparing(i -> verdicts.get(i) == Verdict.FAILED))
            .orElse(0);
    Reply worked = problem.kind() == CourseProblem.Kind.WORKED ? labRuns.get(0).yours() : null;
    return new Comparison(
        problem.id(),
        Visible.cut(problem.title(), 200),
        Input.problem(problem),
        drawn ? study.figures(runs.stream().map(Run::yours).toList(), references) : List.of(),
        study.columns().stream().map(column -> TEXTS.get("column." + column)).toList(),
        runs,
        chosen,
        runs.size() - Collections.frequency(verdicts, Verdict.FAILED),
        Collections.frequency(verdicts, Verdict.DEPARTS),
        worked == null ? null : WorkedTable.of(problem, worked, experiments.get(0).reference()));
  }

  private Run run(LabRun run, Reading reference, Map<String, Outcome> outcomes, int most) {
    Experiment experiment = run.experiment();
    Reading yours =
        run.yours() == null ? Reading.failed("absent") : study.read(experiment, run.yours());
    List<String> failing =
        experiment.exercises().stream()
            .filter(id -> outcomes.getOrDefault(id, Outcome.PASSED) != Outcome.PASSED)
            .toList();
    OptionalInt differs = yours.parting(reference);
    Verdict verdict =
        !yours.failure().isEmpty()
            ? Verdict.FAILED
            : differs.isEmpty() ? Verdict.SAME : failing.isEmpty() ? Verdict.FREE : Verdict.DEPARTS;
    boolean telling =
        verdict == Verdict.DEPARTS
            && problem.kind() != CourseProblem.Kind.LINE
            && experiment.exercises().stream()
                .noneMatch(
                    id ->
                        id.equals("wolfe") || (FREE_CHOICE.contains(id) && !failing.contains(id)));
    Integer parting = telling ? differs.getAsInt() : null;
    return new Run(
        study.label(experiment),
        verdict,
        failing,
        parting,
        yours,
        reference,
        most == 0 ? List.of() : study.draw(experiment, yours, reference, parting, most));
  }
}
