package optigrade.core.topics.loop;

import java.util.List;
import optigrade.api.DescentMethod;
import optigrade.api.QuasiNewtonMethod;
import optigrade.api.Stop;
import optigrade.core.check.TopicChecks;
import optigrade.core.course.Convention;
import optigrade.core.course.Exercise;
import optigrade.core.course.LabSetting;
import optigrade.core.course.ProblemKind;
import optigrade.core.course.Role;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.report.TopicReport;
import optigrade.core.topics.Loops;
import optigrade.core.topics.Topic;
import optigrade.core.topics.update.UpdateTopic;
import optigrade.runner.protocol.Call;

/** The descent and quasi-Newton loops. */
public final class LoopTopic implements Topic {
  private static final List<ProblemKind> PROBLEMS =
      List.of(ProblemKind.UNCONSTRAINED, UpdateTopic.WORKED);

  public static final Role DESCENT =
      new Role("descent-loop", DescentMethod.class, List.of(), PROBLEMS);
  public static final Role QUASI_NEWTON =
      new Role("quasi-newton-loop", QuasiNewtonMethod.class, List.of(), PROBLEMS);

  /** The most iterations that a course may put between two restarts. */
  public static final int LONGEST_PERIOD = 20;

  public static final Convention RESTART =
      Convention.words("restart", "dimension", "never", "powell")
          .or(new Convention.Numbers(2, LONGEST_PERIOD, true));
  public static final Convention FIRST_MATRIX =
      Convention.words("first-matrix", "identity", "scaled");

  public static final LabSetting<Stop> DESCENT_STOP = LabSetting.stop("descent");
  public static final LabSetting<Stop> QUASI_NEWTON_STOP = LabSetting.stop("quasi-newton");

  /** Returns whether this is a quasi-Newton loop that scales its first matrix. */
  public static boolean scales(Exercise exercise) {
    return FIRST_MATRIX.is("scaled", exercise);
  }

  @Override
  public List<LabSetting<?>> labSettings() {
    return List.of(DESCENT_STOP, QUASI_NEWTON_STOP);
  }

  @Override
  public List<Convention> conventions() {
    return List.of(Loops.STEP_TEST, RESTART, FIRST_MATRIX);
  }

  @Override
  public List<Role> roles() {
    return List.of(DESCENT, QUASI_NEWTON);
  }

  @Override
  public List<Class<? extends Call>> calls() {
    return List.of(Descend.class, QuasiNewton.class, OwnParts.class, OwnUpdate.class);
  }

  @Override
  public TopicChecks checks() {
    return new LoopChecks();
  }

  @Override
  public TopicPatterns patterns() {
    return new LoopPatterns();
  }

  @Override
  public TopicReport report() {
    return new LoopReport();
  }
}
