package student;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import optigrade.api.SmoothFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Adds into the objective's own gradient. */
public class QuadraticPenalty implements Penalty {
  @Override
  public Objective penalize(Problem problem, double eta) {
    List<SmoothFunction> all = new ArrayList<>(problem.equalities());
    all.addAll(problem.inequalities());
    class Penalised implements Objective {
      DMatrixRMaj violations(SimpleMatrix x) {
        DMatrixRMaj r = new DMatrixRMaj(all.size(), 1);
        for (int i = 0; i < all.size(); i++) {
          double value = all.get(i).value(x);
          if (i < problem.equalities().size() || value >= 0) r.set(i, value);
        }
        return r;
      }

      @Override
      public double value(SimpleMatrix x) {
        return problem.objective().value(x) + Math.pow(NormOps_DDRM.normF(violations(x)), 2) / eta;
      }

      @Override
      public SimpleMatrix gradient(SimpleMatrix x) {
        DMatrixRMaj r = violations(x);
        SimpleMatrix out = problem.objective().gradient(x);
        for (int i = 0; i < all.size(); i++) {
          Ops.along(out, r.get(i) * 2.0 / eta, all.get(i).gradient(x), out);
        }
        return out;
      }
    }
    return new Penalised();
  }
}
