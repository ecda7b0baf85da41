package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

public class Armijo implements LineSearch {
  Settings s;

  public Armijo(Settings s) {
    this.s = s;
  }

  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Ray ray = new Ray(f, x, d);
    if (!(ray.slope(0) < 0)) return 0;
    double t = s.initialStep();
    int failed = 0;
    while (ray.phi(t) - ray.phi(0) > t * (s.c1() * ray.slope(0))) {
      System.out.println("rejected t = " + t);
      t *= 0.5;
      if (++failed == s.maxTrials()) return 0;
    }
    return t;
  }
}
