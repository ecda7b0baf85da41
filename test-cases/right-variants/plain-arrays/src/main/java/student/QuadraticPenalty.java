package student;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.Objective;
import optigrade.api.Penalty;
import optigrade.api.Problem;
import optigrade.api.SmoothFunction;
import org.ejml.simple.SimpleMatrix;

public class QuadraticPenalty implements Penalty {
  public Objective penalize(Problem p, double eta) {
    return new Penalised(p, 1 / eta);
  }

  record Penalised(Problem p, double mu) implements Objective {
    List<SmoothFunction> violated(SimpleMatrix x) {
      List<SmoothFunction> all = new ArrayList<>(p.equalities());
      for (SmoothFunction h : p.inequalities()) if (h.value(x) > 0) all.add(h);
      return all;
    }

    public double value(SimpleMatrix x) {
      double total = p.objective().value(x);
      for (SmoothFunction c : violated(x)) total += mu * c.value(x) * c.value(x);
      return total;
    }

    public SimpleMatrix gradient(SimpleMatrix x) {
      double[] g = Arr.vec(p.objective().gradient(x));
      for (SmoothFunction c : violated(x)) {
        g = Arr.mix(1, g, 2 * mu * c.value(x), Arr.vec(c.gradient(x)));
      }
      return Arr.col(g);
    }
  }
}
