package optigrade.cli.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import optigrade.cli.languages.Scripts;
import optigrade.core.Grader;
import optigrade.core.course.Catalogue;
import optigrade.core.course.Course;
import optigrade.core.course.CourseFile;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.Submission;
import optigrade.reference.record.Recorder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Own exercises in an Octave course. */
class OctaveSolutionTest {
  private static final String PENALTY =
      """
      % The quadratic penalty.
      1;
      function [v, a] = violations(problem, x)
        all = [problem.equalities, problem.inequalities];
        v = zeros(0, 1);
        a = zeros(numel(x), 0);
        for i = 1:numel(all)
          if i <= numel(problem.equalities) || all{i}.value(x) > 0
            v(end + 1, 1) = all{i}.value(x);
            a(:, end + 1) = all{i}.gradient(x);
          end
        end
      end
      function p = penalty_value(problem, eta, x)
        p = problem.objective.value(x) + sumsq(violations(problem, x)) / eta;
      end
      function g = penalty_gradient(problem, eta, x)
        [v, a] = violations(problem, x);
        g = problem.objective.gradient(x) + 2 * a * v / eta;
      end
      """;

  @TempDir Path folder;

  private Course course(String id, String role, String solution) {
    OwnCourse own = new OwnCourse(folder);
    own.write("My work.m", solution);
    String text =
        "format = 1\nlanguage = 'octave'\n[exercises]\n%s = { points = 5, role = '%s', solution = 'My work.m' }";
    return CourseFile.read(own.write("course.toml", text.formatted(id, role)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "% Do it.\nfunction d = mine(g, h, d)\n% Not for students.\n",
        "## Copyright (C) Ada\r\n\r\nfunction d = ...\r\n mine(g, ...\r\n h, d)\r\n\r\n%Do it.\r\n",
        "function d = mine(g, h, d)\n  %{\n  Do it.\n  %}\n",
        "1;\nfunction d = helper(g)\n% Not for students.\nend\nfunction d = mine(g, h, d)\n# Do it.\n"
      })
  void theStatementIsTheHelpText(String head) {
    Course course = course("mine", "direction", head + "d = -g;\nend\n");

    assertThat(Catalogue.statement(course.exercises().get(0)).opening()).isEqualTo("Do it.");
  }

  @Test
  @Tag("acceptance")
  void oneFileHoldsAllFunctionsOfARole() throws IOException {
    Course course = course("penalty", "penalty", PENALTY);

    try (Grader grader = new Grader(Recorder.record(course, 0), Sandbox.Mode.AUTO)) {
      Submission right =
          Scripts.submission(course, folder, Scripts.sample(Course.Language.OCTAVE, "right"));
      assertThat(grader.grade(right).result().score()).isEqualTo(5);
    }
  }

  @Test
  @Tag("acceptance")
  void aRefusalNamesTheLineOfThatFile() {
    Course course = course("penalty", "penalty", PENALTY.replace("zeros(0, 1)", "x(0)"));

    assertThatThrownBy(() -> Recorder.record(course, 0)).hasMessageContaining("My work.m:5: ");
  }
}
