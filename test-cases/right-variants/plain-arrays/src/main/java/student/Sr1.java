package student;

public class Sr1 extends ArrayUpdate {
  void change(double[][] h, double[] s, double[] y) {
    double[] v = Arr.mix(1, s, -1, Arr.times(h, y));
    double vy = Arr.dot(v, y);
    if (Math.abs(vy) > 1e-8 * Arr.norm(v) * Arr.norm(y)) Arr.addOuter(h, 1 / vy, v, v);
  }
}
