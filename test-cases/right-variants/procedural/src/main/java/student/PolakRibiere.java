package student;

import org.ejml.simple.SimpleMatrix;

/** PR+, as a correction to Fletcher–Reeves. */
public class PolakRibiere extends FletcherReeves {
  @Override
  double beta(SimpleMatrix grad, SimpleMatrix prevGrad) {
    double overlap = Ops.dot(grad, prevGrad) / Ops.dot(prevGrad, prevGrad);
    return Math.max(super.beta(grad, prevGrad) - overlap, 0.0);
  }
}
