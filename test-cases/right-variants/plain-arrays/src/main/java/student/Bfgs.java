package student;

public class Bfgs extends ArrayUpdate {
  public Form form() {
    return Form.HESSIAN;
  }

  void change(double[][] b, double[] s, double[] y) {
    if (Arr.dot(s, y) < 1e-12) return;
    double[] bs = Arr.times(b, s);
    Arr.addOuter(b, -1 / Arr.dot(s, bs), bs, bs);
    Arr.addOuter(b, 1 / Arr.dot(s, y), y, y);
  }
}
