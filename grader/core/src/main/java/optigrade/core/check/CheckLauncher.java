package optigrade.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import optigrade.core.result.RuleResult.State;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.TestAbortedException;

/**
 * Runs checks on one engine of the JUnit Platform. Nothing on the class path or in a student's
 * project can configure them.
 *
 * @param <C> what the checks are about. JUnit makes their instances, so they ask for it here.
 */
final class CheckLauncher<C> {
  /** Thrown by a check that the student's code fails. Anything else is a fault of the grader. */
  static final class Failed extends AssertionError {
    private final transient @Nullable Violation violation;

    Failed(@Nullable Violation violation) {
      this.violation = violation;
    }
  }

  /** Aborts the test of a rule that cannot earn its points, whatever its own answers are. */
  static final class Blocked extends TestAbortedException {}

  /** How one check ended. */
  record Verdict(String name, State state, @Nullable Violation violation) {}

  /**
   * jqwik logs on each launch that its database is off. The field keeps the logger's level alive.
   */
  private static final Logger JQWIK = Logger.getLogger("net.jqwik");

  static {
    JQWIK.setLevel(Level.WARNING);
  }

  private final Launcher launcher;
  private @Nullable C context;

  CheckLauncher(TestEngine engine) {
    launcher =
        LauncherFactory.openSession(
                LauncherConfig.builder()
                    .enableTestEngineAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .enableLauncherDiscoveryListenerAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .addTestEngines(engine)
                    .build())
            .getLauncher();
  }

  synchronized C context() {
    return Objects.requireNonNull(context, "These checks run only under the Checker");
  }

  /** Runs the selected checks, of which there must be so many, and returns them in their order. */
  synchronized List<Verdict> launch(
      C about, List<? extends DiscoverySelector> selectors, int expected) {
    Listener listener = new Listener();
    context = about;
    try {
      launcher.execute(
          LauncherDiscoveryRequestBuilder.request()
              .enableImplicitConfigurationParameters(false)
              .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
              .configurationParameter("jqwik.database", "")
              .configurationParameter("jqwik.reporting.onlyfailures", "true")
              .configurationParameter("jqwik.reporting.usejunitplatform", "true")
              .selectors(selectors)
              .build(),
          listener);
    } finally {
      context = null;
    }
    if (!listener.errors.isEmpty()) {
      Throwable error = listener.errors.get(0);
      throw new IllegalStateException("A check broke: " + error, error);
    }
    if (listener.verdicts.size() != expected) {
      throw new IllegalStateException(listener.verdicts.size() + " of " + expected + " checks ran");
    }
    return listener.verdicts;
  }

  private static final class Listener implements TestExecutionListener {
    final List<Verdict> verdicts = new ArrayList<>();
    final List<Throwable> errors = new ArrayList<>();

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      Throwable thrown = result.getThrowable().orElse(null);
      if (thrown instanceof Failed failed) {
        verdicts.add(new Verdict(test.getDisplayName(), State.FAILED, failed.violation));
      } else if (thrown instanceof Blocked) {
        verdicts.add(new Verdict(test.getDisplayName(), State.BLOCKED, null));
      } else if (thrown != null) {
        errors.add(thrown);
      } else if (test.isTest()) {
        verdicts.add(new Verdict(test.getDisplayName(), State.PASSED, null));
      }
    }
  }
}
