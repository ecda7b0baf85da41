package optigrade.core.topics.update;

import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import optigrade.core.check.Relation;
import optigrade.core.check.TopicProperties;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** What an updated matrix meets for any input. */
final class UpdateProperties extends TopicProperties {
  /** The matrix is I + rrᵀ. No guard applies under the usual conventions. */
  static final class Steps implements ArbitrarySupplier<Apply> {
    @Override
    public Arbitrary<Apply> get() {
      return Combinators.combine(Arbitraries.integers().between(2, 3), digits(9))
          .as(
              (n, digits) -> {
                SimpleMatrix r = column(digits, 6, n).simple().divide(2);
                return new Apply(
                    Matrix.of(SimpleMatrix.identity(n).plus(r.mult(r.transpose()))),
                    Matrix.of(column(digits, 0, n).simple().scale(2)),
                    column(digits, 3, n));
              })
          .filter(
              call -> {
                SimpleMatrix s = call.s().simple();
                SimpleMatrix y = call.y().simple();
                return s.dot(y) > 0.2 * s.normF() * y.normF()
                    && s.minus(call.matrix().simple().mult(y)).dot(y) > 0;
              });
    }
  }

  @Property
  void symmetricSecant(@ForAll(supplier = Steps.class) Apply drawn) {
    Apply call = clearOfGuards(drawn);
    check(call, answer -> brokenBy(call, answer));
  }

  /** No rule asks for this alone. It tells the form of an own update that is not symmetric. */
  @Property
  void secantAlone(@ForAll(supplier = Steps.class) Apply call) {
    check(call, answer -> unless(secant(call, answer).holds(), secant(call, answer).name()));
  }

  @Property
  void positiveDefiniteSecant(@ForAll(supplier = Steps.class) Apply drawn) {
    Apply call = clearOfGuards(drawn);
    check(
        call,
        answer ->
            brokenBy(call, answer)
                .or(
                    () ->
                        unless(
                            isPositiveDefinite(matrix(answer, call.s().rows(), call.s().rows())),
                            "positive-definite")));
  }

  /** The drawn sᵀy is above yᵀMy. These two conventions need it above sᵀMs. */
  private Apply clearOfGuards(Apply drawn) {
    return UpdateTopic.damps(exercise()) || UpdateTopic.isDirectSr1(exercise())
        ? drawn.swapped()
        : drawn;
  }

  private Secant secant(Apply call, Answer answer) {
    return new Secant(
        call, matrix(answer, call.s().rows(), call.s().rows()), Secant.form(rubric()));
  }

  private Optional<Relation> brokenBy(Apply call, Answer answer) {
    Secant secant = secant(call, answer);
    return unless(secant.isSymmetric(), "symmetric")
        .or(() -> unless(secant.holds(), secant.name()));
  }

  /** By Sylvester's criterion. */
  private static boolean isPositiveDefinite(SimpleMatrix m) {
    return IntStream.rangeClosed(1, m.getNumRows())
        .allMatch(k -> m.extractMatrix(0, k, 0, k).determinant() > 0);
  }
}
