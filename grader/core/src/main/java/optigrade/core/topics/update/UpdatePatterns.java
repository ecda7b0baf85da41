package optigrade.core.topics.update;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import optigrade.core.course.Exercise;
import optigrade.core.diagnose.AnyAlgorithm;
import optigrade.core.diagnose.Failure;
import optigrade.core.diagnose.InputKinds;
import optigrade.core.diagnose.InputSizes;
import optigrade.core.diagnose.Observation;
import optigrade.core.diagnose.TopicPatterns;
import optigrade.core.recording.Closeness;
import optigrade.core.recording.Clues;
import optigrade.core.result.Diagnosis;
import optigrade.core.text.Texts;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;
import org.ejml.simple.SimpleMatrix;

/** Updates that break the secant equation, skip wrongly, or limit a denominator. */
final class UpdatePatterns implements TopicPatterns {
  private static final Texts TEXTS = new Texts(UpdatePatterns.class, "patterns");

  @Override
  public List<Texts> texts() {
    return List.of(TEXTS);
  }

  @Override
  public TopicPatterns forOwnSolution() {
    return new AnyAlgorithm(this) {
      @Override
      public Optional<Diagnosis> symptom(Failure failure) {
        return Secant.isKeptBySolution(failure) ? Secant.find(failure) : Optional.empty();
      }

      @Override
      public void kinds(Observation seen, InputKinds kinds) {
        if (seen.input().call() instanceof Apply call) {
          kinds.add("curvature-not-positive", call.s().simple().dot(call.y().simple()) <= 0);
          kinds.add("update-skipped", seen.rightNumbers().equals(call.matrix()));
        }
        kinds.addGeneral(seen);
      }
    };
  }

  @Override
  public Optional<Diagnosis> symptom(Failure failure) {
    return Secant.find(failure);
  }

  @Override
  public Optional<Diagnosis> guard(Failure failure) {
    if (!failure.everyWrong(seen -> seen.yours() instanceof Value.Numbers)) {
      return Optional.empty();
    }
    if (UpdateTopic.damps(failure.exercise())) {
      return failure.ifEveryWrong("skips-at-all", seen -> skips(seen, seen.yourNumbers()));
    }
    return failure
        .ifEveryWrong("skips-too-often", seen -> skips(seen, seen.yourNumbers()))
        .or(() -> failure.ifEveryWrong("skip-missed", seen -> skips(seen, seen.rightNumbers())));
  }

  private static boolean skips(Observation seen, Matrix answer) {
    return Closeness.same(answer, seen.call(Apply.class).matrix());
  }

  @Override
  public void sizes(Observation seen, Failure failure, InputSizes sizes) {
    if (!(seen.input().call() instanceof Apply call)) {
      return;
    }
    SimpleMatrix m = call.matrix().simple();
    SimpleMatrix s = call.s().simple();
    SimpleMatrix y = call.y().simple();
    Map<String, Double> products =
        Map.of(
            "sbs",
            s.dot(m.mult(s)),
            "yhy",
            y.dot(m.mult(y)),
            "vy",
            s.minus(m.mult(y)).dot(y),
            "vs",
            y.minus(m.mult(s)).dot(s),
            "sy",
            s.dot(y));
    sizes.count("variables", s.getNumRows());
    // A skipped update has no terms, so the first input's say which formula this is.
    for (Clues.Term term : failure.clues().cases().get(0).terms()) {
      String name = denominator(term, failure.exercise());
      if (!name.isEmpty()) {
        sizes.add(name, Objects.requireNonNull(products.get(name)));
      }
    }
    for (Clues.Term term : failure.clue(seen).terms()) {
      sizes.divides(denominator(term, failure.exercise()), term.value());
    }
    sizes.add("condition", m.conditionP2());
    sizes.add("s", s.normF());
    sizes.add("y", y.normF());
    sizes.add("matrix", call.matrix().largest());
  }

  /** Returns the name of the size that a term is divided by, which is empty for none. */
  private static String denominator(Clues.Term term, Exercise exercise) {
    return switch (term.name()) {
      case "bs-outer" -> "sbs";
      case "hy-outer" -> "yhy";
      case "s-outer", "y-outer" -> "sy";
      case "v-outer" -> UpdateTopic.isDirectSr1(exercise) ? "vs" : "vy";
      default -> "";
    };
  }

  @Override
  public void kinds(Observation seen, InputKinds kinds) {
    if (!(seen.input().call() instanceof Apply call)) {
      return;
    }
    SimpleMatrix s = call.s().simple();
    SimpleMatrix y = call.y().simple();
    double sy = s.dot(y);
    double sbs = s.dot(call.matrix().simple().mult(s));
    kinds.add("damped", UpdateTopic.damps(kinds.exercise()) && sy < 0.2 * sbs);
    kinds.add("curvature-not-positive", sy <= 0);
    kinds.add("curvature-zero", sy == 0);
    kinds.add("curvature-negative", sy < 0);
    kinds.add("curvature-tiny", sy > 0 && sy < 1e-6);
    kinds.add("update-skipped", seen.rightNumbers().equals(call.matrix()));
    kinds.add(
        "matrix-not-identity",
        !call.matrix().equals(Matrix.of(SimpleMatrix.identity(s.getNumRows()))));
    if (UpdateTopic.isDirectSr1(kinds.exercise())) {
      kinds.add("direct-denominator-negative", sy < sbs);
    } else {
      kinds.add("denominator-negative", s.minus(call.matrix().simple().mult(y)).dot(y) < 0);
    }
    kinds.addVariables(s.getNumRows());
  }
}
