package optigrade.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import optigrade.cli.batch.ChildWarmUp;
import optigrade.core.Grader;
import optigrade.core.course.Json;
import optigrade.core.recording.Recordings;
import optigrade.core.report.ConsoleSummary;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.run.Sandbox;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import optigrade.core.student.ExitStatus;
import picocli.CommandLine.Command;

/**
 * Grades a small submission, so that a launcher can save the classes it loads, and archives those
 * of the children.
 */
@Command(name = "warm-up", hidden = true)
final class WarmUpCommand implements Callable<Integer> {
  private static final String IMPORTS =
      "package student; import optigrade.api.*; import org.ejml.simple.SimpleMatrix;\n";

  /** A right answer loads the properties, and wrong ones load what diagnoses and draws. */
  private static final Map<String, String> CLASSES =
      Map.of(
          "Armijo",
          """
          public record Armijo(LineSearch.Settings settings) implements LineSearch {
            public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
              java.util.function.DoubleUnaryOperator phi = a -> f.value(x.plus(a, d));
              for (int i = 0; i < 9; i++) if (phi.applyAsDouble(1.0 / (1 << i)) < f.value(x)) return 1.0 / (1 << i);
              return 0;
            }
          }
          """,
          "Sr1",
          """
          public class Sr1 implements Update {
            public Form form() { return Form.INVERSE; }
            public SimpleMatrix apply(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
              var v = s.minus(h.mult(y));
              boolean skip = Math.abs(v.dot(y)) <= 1e-8 * v.normF() * y.normF();
              return skip ? h : h.plus(1 / v.dot(y), v.mult(v.transpose()));
            }
          }
          """,
          "Dfp",
          """
          public class Dfp implements Update {
            @Override public Form form() { return Form.INVERSE; }
            @Override public SimpleMatrix apply(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
              return h.plus(s.mult(s.transpose()).divide(s.dot(y)));
            }
          }
          """,
          "QuasiNewtonLoop",
          """
          public class QuasiNewtonLoop implements QuasiNewtonMethod {
            public Trace minimize(Objective f, SimpleMatrix x, Update u, LineSearch search, Stop stop) {
              System.out.println("x = " + x.get(0));
              return new Trace(java.util.List.of(x, x.minus(f.gradient(x))), Status.CONVERGED);
            }
          }
          """);

  @Override
  public Integer call() throws IOException {
    List<SourceFile> files =
        CLASSES.entrySet().stream()
            .map(c -> new SourceFile(c.getKey() + ".java", IMPORTS + c.getValue()))
            .toList();
    Recordings recordings = Recordings.builtIn();
    try (Sandbox sandbox = Sandbox.open(Sandbox.Mode.AUTO, recordings.course().limits());
        Grader grader = new Grader(recordings, sandbox.lend())) {
      CompletableFuture<?> archive =
          CompletableFuture.runAsync(() -> ChildWarmUp.archive(sandbox.launch()));
      CompletableFuture<Reports> reports = grader.prepare(recordings.course().exercises());
      Graded graded = grader.grade(new Submission("warm-up", files, List.of()));
      reports.join().html(graded);
      Json.pretty(graded.result());
      ConsoleSummary.of(graded.course(), graded.result(), Path.of(""), false);
      archive.join();
    }
    return ExitStatus.DONE;
  }
}
