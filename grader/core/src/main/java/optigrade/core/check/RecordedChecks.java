package optigrade.core.check;

import java.util.stream.Stream;
import optigrade.cases.Rule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** One Jupiter test for each rule, on its recorded inputs. */
final class RecordedChecks {
  @TestFactory
  Stream<DynamicTest> rules() {
    Exam exam = Checks.running().exam();
    return exam.sheet.rules().stream()
        .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> check(exam, rule)));
  }

  private static void check(Exam exam, Rule rule) {
    exam.askRecorded(rule);
    if (!exam.holds(rule.id())) {
      throw new Checks.Failed(rule.id());
    }
  }
}
