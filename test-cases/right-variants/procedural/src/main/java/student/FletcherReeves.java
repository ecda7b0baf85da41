package student;

import org.ejml.simple.SimpleMatrix;

/** Builds on the steepest descent exercise. */
public class FletcherReeves extends SteepestDescent {
  double beta(SimpleMatrix grad, SimpleMatrix prevGrad) {
    return Ops.dot(grad, grad) / Ops.dot(prevGrad, prevGrad);
  }

  @Override
  public SimpleMatrix next(SimpleMatrix grad, SimpleMatrix prevGrad, SimpleMatrix prevDir) {
    SimpleMatrix out = super.next(grad, prevGrad, prevDir);
    return Ops.along(out, beta(grad, prevGrad), prevDir, out);
  }
}
