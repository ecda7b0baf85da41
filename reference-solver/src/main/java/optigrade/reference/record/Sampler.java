package optigrade.reference.record;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import optigrade.api.Formula;
import optigrade.core.course.Fingerprint;
import optigrade.runner.protocol.Matrix;

/** Random inputs with few digits, the same for the same seed on every JDK. */
public final class Sampler {
  private final Random random;

  /** Each purpose has its own stream, so an exercise's inputs do not depend on the others. */
  public Sampler(long seed, String purpose) {
    random = new Random(HexFormat.fromHexDigitsToLong(Fingerprint.of(seed + " " + purpose)));
  }

  /** Returns a whole number from low to high, both included. */
  public int whole(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  /** Returns a whole number of at most this size that is not 0. */
  public int nonZero(int size) {
    return sign() * whole(1, size);
  }

  public int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** Returns a number with two decimals. */
  public double between(double low, double high) {
    return whole((int) Math.round(100 * low), (int) Math.round(100 * high)) / 100.0;
  }

  public double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public Matrix vector(int n, double size) {
    return Matrix.column(DoubleStream.generate(() -> between(-size, size)).limit(n).toArray());
  }

  /** Returns a vector whose entries all have a size from 0.5 to 1. */
  public Matrix sizeable(int n) {
    return Matrix.column(DoubleStream.generate(() -> sign() * between(0.5, 1)).limit(n).toArray());
  }

  /** Returns a curved constraint on a few of the variables and the last, with this value at x. */
  public Formula constraint(Matrix x, double value) {
    int n = x.rows();
    List<String> terms =
        new ArrayList<>(
            List.of(
                nonZero(3) + "*x" + whole(1, n),
                Digits.text(sign() * between(0.5, 1)) + "*x" + whole(1, n) + "*x" + n));
    terms.add(Digits.text(Digits.rounded(value - Formulas.sum(terms).value(x.simple()), 3)));
    return Formulas.sum(terms);
  }

  /** Returns the point moved by a few hundredths. */
  Matrix near(Matrix point) {
    return Digits.rounded(point.simple().plus(0.1, vector(point.rows(), 0.5).simple()), 6);
  }

  /** Returns a function of n variables that is bounded below, and wavy but mostly convex. */
  public Formula bowl(int n, double waviness) {
    List<String> terms = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      terms.add(Digits.text(between(0.4, 1.5)) + "*" + Formulas.shifted(i, between(-1, 1)) + "^2");
    }
    if (n > 1) {
      terms.add(Digits.text(between(-0.6, 0.6)) + "*x1*x" + n);
    }
    terms.add(
        Digits.text(between(waviness / 2, waviness))
            + "*sin("
            + Digits.text(between(1, 2))
            + "*x"
            + whole(1, n)
            + " + x1)");
    return Formulas.sum(terms);
  }

  /** Returns the terms of a curved constraint on n variables. */
  public List<String> surface(int n) {
    List<String> terms = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      terms.add(nonZero(3) + "*x" + i);
    }
    terms.add(Digits.text(sign() * between(0.3, 1.5)) + "*x" + whole(1, n) + "*x" + whole(1, n));
    return terms;
  }

  /** Returns a size from the whole range, its ends more often than the rest. */
  public double anySize() {
    return oneOf(Sizes.TINY, Sizes.TINY, 4e-4, 0.01, 1, 1, 100, 1e4, Sizes.HUGE, Sizes.HUGE);
  }
}
