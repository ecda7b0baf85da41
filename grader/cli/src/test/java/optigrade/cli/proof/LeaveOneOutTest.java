package optigrade.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import optigrade.cli.checks.Solvers;
import optigrade.core.check.Checker;
import optigrade.core.check.Findings;
import optigrade.core.course.Exercise;
import optigrade.core.recording.Recordings;
import optigrade.core.result.Diagnosis;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.record.Recorder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * How well mistakes that nobody listed are diagnosed: each known one is graded as if it were not in
 * the catalogue. A diagnosis counts as false unless true-diagnoses.txt lists it for that mistake.
 */
class LeaveOneOutTest {
  @Test
  @Tag("proof")
  void onThePublicInputs() throws IOException {
    measure("the public inputs", Solvers.PUBLIC);
  }

  @Test
  @Tag("proof")
  void onFreshInputs() throws IOException {
    measure("seed 1", Recorder.record(Solvers.PUBLIC.course(), 1));
  }

  private static void measure(String inputs, Recordings recordings) throws IOException {
    Map<String, Set<String>> labels = TrueDiagnoses.read("true-diagnoses.txt");
    List<String> falsehoods = new ArrayList<>();
    Map<String, Boolean> diagnosed = new HashMap<>();
    int forms = 0;
    int formsDiagnosed = 0;
    for (Exercise exercise : recordings.course().exercises()) {
      for (MistakenSolver mistake : Solvers.singles(exercise)) {
        String id = mistake.ids().get(0);
        Findings findings =
            Solvers.examine(
                new Checker(recordings, name -> recordings.clues(name).without(id)),
                exercise,
                mistake.maker());
        Solvers.ids(findings).stream()
            .filter(said -> !labels.getOrDefault(id, Set.of()).contains(said))
            .forEach(said -> falsehoods.add(id + ": " + said + " (" + exercise.id() + ")"));
        boolean inferred =
            findings.diagnoses().stream()
                .anyMatch(diagnosis -> diagnosis.kind() == Diagnosis.Kind.INFERRED);
        diagnosed.merge(id, inferred, Boolean::logicalAnd);
        forms++;
        formsDiagnosed += inferred ? 1 : 0;
      }
    }
    long whole = diagnosed.values().stream().filter(Boolean::booleanValue).count();
    System.out.printf(
        "Leave one out, on %s: %d of %d mistaken solvers inferred; %d of %d mistakes inferred in all their forms; %d false%n",
        inputs, formsDiagnosed, forms, whole, diagnosed.size(), falsehoods.size());
    assertThat(falsehoods).isEmpty();
    assertThat((double) formsDiagnosed / forms).isGreaterThanOrEqualTo(0.6);
    assertThat((double) whole / diagnosed.size()).isGreaterThanOrEqualTo(0.6);
  }
}
