package student;

/** The expanded form. */
public class InverseBfgs extends ArrayUpdate {
  void change(double[][] h, double[] s, double[] y) {
    double sy = Arr.dot(s, y);
    if (sy < 1e-10) return;
    double[] hy = Arr.times(h, y);
    Arr.addOuter(h, (sy + Arr.dot(y, hy)) / (sy * sy), s, s);
    Arr.addOuter(h, -1 / sy, hy, s);
    Arr.addOuter(h, -1 / sy, s, hy);
  }
}
