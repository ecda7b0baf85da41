package optigrade.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static SimpleMatrix at(double... x) {
    return new SimpleMatrix(x);
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2*3, 7",
    "2^3^2, 512",
    "-x1^2, -9",
    "2^-1, 0.5",
    "8/4/2, 1",
    "1 - 2 - 3, -4",
    "(1 + 2)*x2, 12",
    "1.5e1 + .5, 15.5",
    "--x1, 3",
    "sqrt(x1^2 + x2^2), 5",
    "x2 − 2·x1, -2",
    "cos(pi), -1",
    "abs(x1 - x2), 1"
  })
  void followsTheUsualPrecedence(String text, double value) {
    assertThat(Formula.of(text).value(at(3, 4))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2x1|column 2: expected + - * / or ^",
        "x1 +|column 5: expected a number",
        "(x1|column 4: expected an operator or ')'",
        "y + 1|column 1: unknown name 'y'",
        "x0|unknown name 'x0'",
        "x41|unknown name 'x41'",
        "sin x1|column 5: expected '('",
        "1.2.3|'1.2.3' is not a number",
        "0,5|column 2"
      })
  void namesTheColumnAndTheCause(String text, String message) {
    assertThatThrownBy(() -> Formula.of(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatIsTooLongOrTooDeep() {
    assertThatThrownBy(() -> Formula.of("x1+".repeat(1000) + "1"))
        .hasMessageContaining("2000 characters");
    assertThatThrownBy(() -> Formula.of("(".repeat(100) + "1" + ")".repeat(100)))
        .hasMessageContaining("40 deep");
  }

  @Test
  void differentiatesAPowerAtZeroAndOfANegativeNumber() {
    Formula f = Formula.of("x1^2 + x2^3 + x1^1");
    assertThat(f.gradient(at(0, -2)).toArray2()).isDeepEqualTo(new double[][] {{1}, {12}});
    assertThat(f.hessian(at(0, -2)).toArray2()).isDeepEqualTo(new double[][] {{2, 0}, {0, -12}});
  }

  @Test
  void isNotFiniteOutsideItsDomain() {
    assertThat(Formula.of("log(x1)").value(at(-1))).isNaN();
    assertThat(Formula.of("1/x1").value(at(0))).isInfinite();
  }

  @Test
  void makesSystemsOfEquations() {
    EquationSystem system = Formula.system(Formula.of("x1*x2"), Formula.of("x1 - 1"));
    assertThat(system.value(at(2, 3)).toArray2()).isDeepEqualTo(new double[][] {{6}, {1}});
    assertThat(system.jacobian(at(2, 3)).toArray2()).isDeepEqualTo(new double[][] {{3, 2}, {1, 0}});
  }

  /** Formulas that are smooth and of modest size for positive arguments. */
  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("x1", "x2", "0.7"),
        inner ->
            Combinators.combine(
                    Arbitraries.of(
                        "(A + B)",
                        "(A - B)",
                        "A*B",
                        "A/(2 + sin(B))",
                        "exp(cos(A))*B",
                        "log(2 + tanh(A))",
                        "sqrt(1 + (A)^2)",
                        "atan(A)",
                        "tan(sin(A))",
                        "(2 + cos(A))^sin(B)",
                        "abs(sin(A) - 2)"),
                    inner,
                    inner)
                .as((shape, a, b) -> shape.replace("A", a).replace("B", b)),
        3);
  }

  @Property(seed = "1", tries = 200)
  void derivativesMatchCentralDifferences(
      @ForAll("formulas") String text,
      @ForAll @DoubleRange(min = 0.1, max = 1) double x1,
      @ForAll @DoubleRange(min = 0.1, max = 1) double x2) {
    Formula f = Formula.of(text);
    SimpleMatrix x = at(x1, x2);
    for (int i = 0; i < 2; i++) {
      SimpleMatrix h = SimpleMatrix.identity(2).getColumn(i).scale(1e-6);
      assertThat(f.gradient(x).get(i))
          .isCloseTo((f.value(x.plus(h)) - f.value(x.minus(h))) / 2e-6, within(1e-6));
      SimpleMatrix change = f.gradient(x.plus(h)).minus(f.gradient(x.minus(h))).divide(2e-6);
      assertThat(f.hessian(x).getColumn(i).minus(change).elementMaxAbs()).isLessThan(1e-5);
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "x1", "x", "2", "e", ".", "(", ")", "+", "-", "*", "/", "^", "sin", " ", "é", "\0", "٣")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "3", tries = 3000)
  void aNumberHasTheBitsThatJavaGivesIt(
      @ForAll @NumericChars @StringLength(min = 1, max = 10) String whole,
      @ForAll @NumericChars @StringLength(max = 14) String fraction) {
    for (String text : new String[] {whole + "." + fraction, whole + fraction}) {
      assertThat(Formula.of(text).value(at(0))).isEqualTo(Double.parseDouble(text));
    }
  }

  @Property(seed = "2", tries = 1000)
  void anyTextIsReadOrRefusedWithItsColumn(@ForAll("scraps") String text) {
    Formula formula;
    try {
      formula = Formula.of(text);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("(?s)column \\d+: .+");
      return;
    }
    assertThat(formula.gradient(new SimpleMatrix(20, 1)).getNumRows()).isEqualTo(20);
    assertThat(formula).hasToString(text);
  }
}
