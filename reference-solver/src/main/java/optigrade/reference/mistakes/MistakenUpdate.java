package optigrade.reference.mistakes;

import static optigrade.reference.mistakes.UpdateSlip.CORRECTION_SIGN;
import static optigrade.reference.mistakes.UpdateSlip.CURVATURE_GUARD_IN_SR1;
import static optigrade.reference.mistakes.UpdateSlip.CURVATURE_THRESHOLD_TOO_LARGE;
import static optigrade.reference.mistakes.UpdateSlip.DFP_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.DIRECT_BFGS_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.DIRECT_DFP_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.DIRECT_SR1_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.ELEMENT_WISE_PRODUCT;
import static optigrade.reference.mistakes.UpdateSlip.ELEMENT_WISE_PRODUCT_2;
import static optigrade.reference.mistakes.UpdateSlip.ELEMENT_WISE_PRODUCT_3;
import static optigrade.reference.mistakes.UpdateSlip.FACTORS_SWAPPED;
import static optigrade.reference.mistakes.UpdateSlip.GUARD_RETURNS_IDENTITY;
import static optigrade.reference.mistakes.UpdateSlip.GUARD_REVERSED;
import static optigrade.reference.mistakes.UpdateSlip.IDENTITY_FOR_MATRIX;
import static optigrade.reference.mistakes.UpdateSlip.INNER_FOR_OUTER;
import static optigrade.reference.mistakes.UpdateSlip.INNER_FOR_OUTER_2;
import static optigrade.reference.mistakes.UpdateSlip.INNER_FOR_OUTER_3;
import static optigrade.reference.mistakes.UpdateSlip.INNER_FOR_OUTER_4;
import static optigrade.reference.mistakes.UpdateSlip.INVERSE_BFGS_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.MATRIX_TERM_DENOMINATOR;
import static optigrade.reference.mistakes.UpdateSlip.MATRIX_TERM_MISSING;
import static optigrade.reference.mistakes.UpdateSlip.MATRIX_TERM_SIGN;
import static optigrade.reference.mistakes.UpdateSlip.MATRIX_UNCHANGED;
import static optigrade.reference.mistakes.UpdateSlip.MISSING_TRANSPOSE;
import static optigrade.reference.mistakes.UpdateSlip.MISSING_TRANSPOSE_2;
import static optigrade.reference.mistakes.UpdateSlip.NEGATIVE_CURVATURE_UPDATED;
import static optigrade.reference.mistakes.UpdateSlip.NEGATIVE_CURVATURE_UPDATED_2;
import static optigrade.reference.mistakes.UpdateSlip.NO_CURVATURE_GUARD;
import static optigrade.reference.mistakes.UpdateSlip.NO_SKIP_RULE;
import static optigrade.reference.mistakes.UpdateSlip.RHO_NOT_INVERTED;
import static optigrade.reference.mistakes.UpdateSlip.SCALAR_ADDED;
import static optigrade.reference.mistakes.UpdateSlip.SCALAR_ADDED_2;
import static optigrade.reference.mistakes.UpdateSlip.SECANT_TERM_MISSING;
import static optigrade.reference.mistakes.UpdateSlip.SECANT_TERM_NOT_DIVIDED;
import static optigrade.reference.mistakes.UpdateSlip.SECANT_TERM_SIGN;
import static optigrade.reference.mistakes.UpdateSlip.SKIP_BY_STEP_LENGTH;
import static optigrade.reference.mistakes.UpdateSlip.SKIP_NOT_RELATIVE;
import static optigrade.reference.mistakes.UpdateSlip.SKIP_STRICT;
import static optigrade.reference.mistakes.UpdateSlip.SKIP_WITHOUT_ABSOLUTE_VALUE;
import static optigrade.reference.mistakes.UpdateSlip.SR1_FORMULA;
import static optigrade.reference.mistakes.UpdateSlip.S_IN_DENOMINATOR;
import static optigrade.reference.mistakes.UpdateSlip.V_WITHOUT_MATRIX;
import static optigrade.reference.mistakes.UpdateSlip.V_WITH_PLUS;
import static optigrade.reference.mistakes.UpdateSlip.WRONG_FORM;
import static optigrade.reference.mistakes.UpdateSlip.ZERO_CURVATURE_UPDATED;

import java.util.List;
import java.util.Set;
import optigrade.api.Update;
import org.ejml.simple.SimpleMatrix;

/**
 * A quasi-Newton update with slips.
 *
 * @param asked the formula that the exercise asks for
 */
public record MistakenUpdate(Set<UpdateSlip> slips, UpdateSlip asked) implements Update {
  /** The slips that are whole formulas. Each is right for some update. */
  public static final List<UpdateSlip> FORMULAS =
      List.of(
          DIRECT_BFGS_FORMULA,
          INVERSE_BFGS_FORMULA,
          DFP_FORMULA,
          DIRECT_DFP_FORMULA,
          SR1_FORMULA,
          DIRECT_SR1_FORMULA);

  @Override
  public Form form() {
    return (asked == DIRECT_BFGS_FORMULA) != has(WRONG_FORM) ? Form.HESSIAN : Form.INVERSE;
  }

  @Override
  public SimpleMatrix apply(SimpleMatrix matrix, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix identity = SimpleMatrix.identity(matrix.getNumRows());
    SimpleMatrix m = has(IDENTITY_FOR_MATRIX) ? identity : matrix;
    boolean skips = asked == SR1_FORMULA ? skipsRankOne(m, s, y) : lacksCurvature(s.dot(y));
    if (has(MATRIX_UNCHANGED) || skips != has(GUARD_REVERSED)) {
      return has(GUARD_RETURNS_IDENTITY) ? identity : matrix;
    }
    // Exchanging s and y turns a formula for the inverse into its dual for the Hessian.
    return switch (FORMULAS.stream().filter(this::has).findFirst().orElse(asked)) {
      case INVERSE_BFGS_FORMULA -> product(m, s, y);
      case DIRECT_DFP_FORMULA -> product(m, y, s);
      case DFP_FORMULA -> sum(m, s, y);
      case DIRECT_BFGS_FORMULA -> sum(m, y, s);
      case SR1_FORMULA -> rankOne(m, s, y);
      default -> rankOne(m, y, s);
    };
  }

  private boolean lacksCurvature(double sy) {
    if (has(NO_CURVATURE_GUARD)) {
      return false;
    }
    if (has(ZERO_CURVATURE_UPDATED) || has(NEGATIVE_CURVATURE_UPDATED)) {
      return has(ZERO_CURVATURE_UPDATED) ? sy < 0 : sy == 0;
    }
    if (has(NEGATIVE_CURVATURE_UPDATED_2)) {
      return Math.abs(sy) <= 1e-10;
    }
    return sy <= (has(CURVATURE_THRESHOLD_TOO_LARGE) ? 1e-6 : 0);
  }

  private boolean skipsRankOne(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    if (has(CURVATURE_GUARD_IN_SR1) && s.dot(y) <= 0) {
      return true;
    }
    SimpleMatrix v = has(DIRECT_SR1_FORMULA) ? y.minus(h.mult(s)) : v(h, s, y);
    SimpleMatrix against = has(DIRECT_SR1_FORMULA) ? s : y;
    double vy = has(SKIP_WITHOUT_ABSOLUTE_VALUE) ? v.dot(against) : Math.abs(v.dot(against));
    double length = (has(SKIP_BY_STEP_LENGTH) ? s : against).normF();
    double threshold = has(SKIP_NOT_RELATIVE) ? 1e-8 : 1e-8 * v.normF() * length;
    return !has(NO_SKIP_RULE) && (has(SKIP_STRICT) ? vy < threshold : vy <= threshold);
  }

  /** (I − ρsyᵀ) H (I − ρysᵀ) + ρssᵀ. */
  private SimpleMatrix product(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    double rho = has(RHO_NOT_INVERTED) ? s.dot(y) : 1 / s.dot(y);
    if (has(SCALAR_ADDED) || has(SCALAR_ADDED_2)) {
      SimpleMatrix cross = s.mult(y.transpose()).mult(h);
      return h.plus(1 + rho * y.dot(h.mult(y)))
          .plus(has(SCALAR_ADDED) ? rho : 0, s.mult(s.transpose()))
          .plus(-rho, cross.plus(cross.transpose()));
    }
    SimpleMatrix factor = SimpleMatrix.identity(h.getNumRows()).plus(-rho, outer(s, y));
    SimpleMatrix left =
        has(MISSING_TRANSPOSE_2) || has(FACTORS_SWAPPED) ? factor.transpose() : factor;
    SimpleMatrix right =
        has(MISSING_TRANSPOSE) || has(FACTORS_SWAPPED) ? factor : factor.transpose();
    return sandwich(left, h, right).plus(has(SECANT_TERM_NOT_DIVIDED) ? 1 : rho, secantTerm(s));
  }

  /** H + ssᵀ/sᵀy − HyyᵀH/yᵀHy. */
  private SimpleMatrix sum(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix hy = h.mult(y);
    boolean inner = has(INNER_FOR_OUTER_3) || has(INNER_FOR_OUTER_4);
    SimpleMatrix above = inner ? outer(hy, hy) : sandwich(h, outer(y, y), h);
    double below = has(MATRIX_TERM_DENOMINATOR) ? s.dot(y) : y.dot(hy);
    double sign = has(MATRIX_TERM_MISSING) ? 0 : has(MATRIX_TERM_SIGN) ? 1 : -1;
    return h.plus(secantTerm(s).divide(has(SECANT_TERM_NOT_DIVIDED) ? 1 : s.dot(y)))
        .plus(sign / below, above);
  }

  /** H + vvᵀ/vᵀy. */
  private SimpleMatrix rankOne(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    SimpleMatrix v = v(h, s, y);
    return h.plus(
        (has(CORRECTION_SIGN) ? -1 : 1) / v.dot(has(S_IN_DENOMINATOR) ? s : y), secantTerm(v));
  }

  private SimpleMatrix v(SimpleMatrix h, SimpleMatrix s, SimpleMatrix y) {
    return s.plus(has(V_WITH_PLUS) ? 1 : -1, has(V_WITHOUT_MATRIX) ? y : h.mult(y));
  }

  private SimpleMatrix secantTerm(SimpleMatrix s) {
    if (has(INNER_FOR_OUTER) || has(INNER_FOR_OUTER_2)) {
      return spread(s.dot(s), s.getNumRows(), has(INNER_FOR_OUTER));
    }
    return outer(s, s).scale(has(SECANT_TERM_MISSING) ? 0 : has(SECANT_TERM_SIGN) ? -1 : 1);
  }

  private SimpleMatrix outer(SimpleMatrix a, SimpleMatrix b) {
    return has(INNER_FOR_OUTER_3) || has(INNER_FOR_OUTER_4)
        ? spread(a.dot(b), a.getNumRows(), has(INNER_FOR_OUTER_3))
        : a.mult(b.transpose());
  }

  private static SimpleMatrix spread(double scalar, int n, boolean everywhere) {
    return everywhere ? SimpleMatrix.filled(n, n, scalar) : SimpleMatrix.identity(n).scale(scalar);
  }

  private SimpleMatrix sandwich(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c) {
    SimpleMatrix ab =
        has(ELEMENT_WISE_PRODUCT) || has(ELEMENT_WISE_PRODUCT_2) ? a.elementMult(b) : a.mult(b);
    return has(ELEMENT_WISE_PRODUCT) || has(ELEMENT_WISE_PRODUCT_3)
        ? ab.elementMult(c)
        : ab.mult(c);
  }

  private boolean has(UpdateSlip slip) {
    return slips.contains(slip);
  }
}
