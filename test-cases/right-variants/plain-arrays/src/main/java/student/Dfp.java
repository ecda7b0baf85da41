package student;

public class Dfp extends ArrayUpdate {
  void change(double[][] h, double[] s, double[] y) {
    if (Arr.dot(s, y) > 0) {
      double[] hy = Arr.times(h, y);
      Arr.addOuter(h, 1 / Arr.dot(y, s), s, s);
      Arr.addOuter(h, -1 / Arr.dot(hy, y), hy, hy);
    }
  }
}
