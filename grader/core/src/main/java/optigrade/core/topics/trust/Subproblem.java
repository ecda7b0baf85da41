package optigrade.core.topics.trust;

import optigrade.api.TrustStep;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Matrix;
import org.ejml.simple.SimpleMatrix;

/** {@code TrustStep.step}. */
public record Subproblem(Matrix gradient, Matrix hessian, double radius) implements Call {
  @Override
  public Invocation invocation() {
    return Invocation.of(TrustStep.class, "step", gradient, hessian, radius);
  }

  /** Returns gᵀp + ½pᵀBp. */
  double model(SimpleMatrix p) {
    return gradient.simple().dot(p) + p.dot(hessian.simple().mult(p)) / 2;
  }

  /** Returns gᵀBg. */
  public double curvature() {
    return gradient.simple().dot(hessian.simple().mult(gradient.simple()));
  }

  /** Returns the eigenvalues of B, the least first. */
  public double[] eigenvalues() {
    return hessian.simple().eig().getEigenvalues().stream()
        .mapToDouble(value -> value.real)
        .sorted()
        .toArray();
  }
}
