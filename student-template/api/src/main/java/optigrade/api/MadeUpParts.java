package optigrade.api;

import optigrade.api.Update.Form;
import org.ejml.simple.SimpleMatrix;

/**
 * The parts that a loop is graded with, so that its grade does not depend on your other classes.
 * They are not methods worth using: each is a closed formula, defined everywhere, that depends on
 * every argument, so that any mix-up shows in the trace.
 *
 * @param step roughly the step length that the search returns
 * @param floor the search returns 0 wherever f is below this
 * @param lean where the direction and the update lead
 */
public record MadeUpParts(double step, double floor, Lean lean) {
  /** Where a part leads. */
  public enum Lean {
    /** Always downhill. */
    DOWNHILL,
    /** Uphill on some calls and downhill on others. */
    MIXED,
    /** Exactly along the level set, for a gradient on the first axis. */
    LEVEL,
    /** Downhill, and as sensitive to very long and very short arguments as to ordinary ones. */
    ANY_SIZE,
    /** The same, with a direction and a matrix 100,000 times as large. */
    LARGE,
    /** The same, with a direction and a matrix 100,000 times as small. */
    SMALL,
    /** A direction that leads downhill, but is within 1e-4 radians of the level set. */
    NEARLY_LEVEL
  }

  /** Returns a search whose step depends on f, x and d. */
  public LineSearch search() {
    return new LineSearch() {
      @Override
      public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
        double value = f.value(x);
        double alpha = step * (1 + squash(value + blend(x) - 2 * blend(d)) / 4);
        return value < floor ? 0 : alpha * byLengths(x, d);
      }
    };
  }

  /** Returns a direction that depends on g, g₋ and d₋. */
  public Direction direction() {
    return new Direction() {
      @Override
      public SimpleMatrix next(SimpleMatrix g, SimpleMatrix previousG, SimpleMatrix previousD) {
        if (lean == Lean.LEVEL || lean == Lean.NEARLY_LEVEL) {
          SimpleMatrix level = new SimpleMatrix(g.getNumRows(), 1);
          level.set(0, -g.get(1));
          level.set(1, g.get(0));
          return lean == Lean.LEVEL ? level : level.plus(-1e-4, g);
        }
        // The memory adds less than ‖g‖/2, so d leads downhill whatever g₋ and d₋ are.
        SimpleMatrix memory = previousD.plus(-0.5, previousG);
        SimpleMatrix d = g.scale(-0.75).plus(g.normF() / (2 + 2 * memory.normF()), memory);
        return d.scale((turns(g, previousD) ? -size() : size()) * byLengths(previousG, previousD));
      }
    };
  }

  /** Returns a direction that depends on g and on every entry of the Hessian. */
  public NewtonDirection newtonDirection() {
    return (g, hessian) -> {
      SimpleMatrix rows = new SimpleMatrix(g.getNumRows(), 1);
      for (int i = 0; i < g.getNumRows(); i++) {
        rows.set(i, blend(hessian.getRow(i)));
      }
      return direction().next(g, hessian.diag(), rows);
    };
  }

  /** Returns an update whose matrix is symmetric and depends on M, s and y. */
  public Update update(Update.Form form) {
    return new Update() {
      @Override
      public Form form() {
        return form;
      }

      @Override
      public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
        SimpleMatrix identity = SimpleMatrix.identity(matrix.getNumRows());
        if (lean == Lean.LEVEL) {
          identity.set(0, 0, 0);
          identity.set(0, 1, 1);
          identity.set(1, 0, 1);
          return identity;
        }
        double size = size() * byLengths(s, y);
        SimpleMatrix next =
            identity
                .scale(size * (0.625 + squash(blend(s) - blend(y) / 2) / 8))
                .plus(0.25, matrix.plus(matrix.transpose()).divide(2))
                .plus(size * 0.5 / (1 + s.dot(s)), s.mult(s.transpose()))
                .plus(size * 0.25 / (1 + y.dot(y)), y.mult(y.transpose()));
        return turns(s, y) ? next.negative() : next;
      }
    };
  }

  private double size() {
    return lean == Lean.LARGE ? 1e5 : lean == Lean.SMALL ? 1e-5 : 1;
  }

  /** Returns a factor near 1 that swings with the logarithms of two lengths. */
  private double byLengths(SimpleMatrix a, SimpleMatrix b) {
    if (lean.compareTo(Lean.ANY_SIZE) < 0) {
      return 1;
    }
    double first = StrictMath.log(Double.MIN_NORMAL + a.normF());
    double second = StrictMath.log(Double.MIN_NORMAL + b.normF());
    return 1 + (StrictMath.sin(first) + StrictMath.cos(second)) / 8;
  }

  private boolean turns(SimpleMatrix a, SimpleMatrix b) {
    return lean == Lean.MIXED && StrictMath.sin(7 * blend(a) + 5 * blend(b)) > 0;
  }

  /** Returns a sum of the entries in which no two weigh the same. */
  private static double blend(SimpleMatrix v) {
    double sum = 0;
    for (int i = 0; i < v.getNumElements(); i++) {
      sum += v.get(i) / (i + 1.5);
    }
    return sum;
  }

  /** Maps the real line one to one into (−1, 1). */
  private static double squash(double t) {
    return t / (1 + Math.abs(t));
  }
}
