package optigrade.cli.batch;

import optigrade.cli.dashboard.Student;
import optigrade.cli.gradebook.Grade;
import optigrade.cli.intake.Identity;
import optigrade.core.Grader;
import optigrade.core.result.Result;

/**
 * All that the class's outputs need to know of one graded student.
 *
 * @param key a hash of everything that the result depends on
 * @param faulted whether a fault of ours left it incomplete, so that the next run tries again
 */
record Row(String key, boolean faulted, Grade grade, Student student) {
  static Row of(String key, Identity who, Result result) {
    return new Row(
        key, Grader.faulted(result), Grade.of(who, result), Student.of(result, who.folder()));
  }

  String folder() {
    return student.folder();
  }
}
