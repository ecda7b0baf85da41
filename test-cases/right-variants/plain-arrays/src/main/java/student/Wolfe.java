package student;

import optigrade.api.LineSearch;
import optigrade.api.Objective;
import org.ejml.simple.SimpleMatrix;

/** Strong Wolfe steps: Nocedal and Wright's algorithms 3.5 and 3.6, zooming by bisection. */
public class Wolfe implements LineSearch {
  Settings s;

  public Wolfe(Settings s) {
    this.s = s;
  }

  public double step(Objective f, SimpleMatrix x, SimpleMatrix d) {
    Ray ray = new Ray(f, x, d);
    if (ray.slope(0) >= 0) return 0;
    double before = 0;
    double t = s.initialStep();
    for (int i = 0; i < s.maxTrials(); i++) {
      if (tooHigh(ray, t) || (i > 0 && ray.phi(t) >= ray.phi(before))) return zoom(ray, before, t);
      if (flat(ray, t)) return t;
      if (ray.slope(t) >= 0) return zoom(ray, t, before);
      before = t;
      t *= 2;
    }
    return 0;
  }

  double zoom(Ray ray, double lo, double hi) {
    for (int j = 0; j < s.maxTrials(); j++) {
      double t = 0.5 * (lo + hi);
      System.err.printf("zoom [%g, %g]%n", lo, hi);
      if (tooHigh(ray, t) || ray.phi(t) >= ray.phi(lo)) {
        hi = t;
        continue;
      }
      if (flat(ray, t)) return t;
      if (ray.slope(t) * (hi - lo) >= 0) hi = lo;
      lo = t;
    }
    return 0;
  }

  boolean tooHigh(Ray ray, double t) {
    return ray.phi(t) > ray.phi(0) + s.c1() * t * ray.slope(0);
  }

  boolean flat(Ray ray, double t) {
    return Math.abs(ray.slope(t)) <= -s.c2() * ray.slope(0);
  }
}
