package optigrade.core.diagnose;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import optigrade.api.Stop;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Value;

/** The counts and magnitudes of one input, on which code may have put a limit. */
public final class InputSizes {
  /**
   * One size, which is never negative.
   *
   * @param count whether it is a count, which code limits only from above
   */
  record Size(String name, String words, double value, boolean count) {}

  /** A part of the right answer that is multiplied by a size, or else divided by it. */
  record Share(Size size, Matrix part, boolean divided) {}

  private final Failure failure;
  private final Map<String, Size> sizes = new LinkedHashMap<>();
  private final List<Share> shares = new ArrayList<>();

  private InputSizes(Failure failure) {
    this.failure = failure;
  }

  static InputSizes of(Observation seen, Failure failure) {
    InputSizes sizes = new InputSizes(failure);
    failure.topic().sizes(seen, failure, sizes);
    return sizes;
  }

  Map<String, Size> byName() {
    return sizes;
  }

  List<Share> shares() {
    return shares;
  }

  /** Adds a magnitude, unless it is not finite. Its words are the text {@code size.NAME}. */
  public void add(String name, double value) {
    put(name, failure.words("size." + name), value, false);
  }

  public void count(String name, int count) {
    put(name, failure.words("size." + name), count, true);
  }

  /** Says that this part of the answer is proportional to a size, if that was added. */
  public void multiplies(String name, Matrix part) {
    share(name, part, false);
  }

  /** Says that this part of the answer has a size as its denominator, if that was added. */
  public void divides(String name, Matrix part) {
    share(name, part, true);
  }

  /** Adds what can be read from the named arguments and the right answer of any call. */
  public void addGeneral(Observation seen) {
    List<Matrix> points = Observation.points(seen.expected());
    if (!points.isEmpty()) {
      addRun(seen);
      add("start", points.get(0).simple().normF());
    }
    seen.arguments().forEach(this::addArgument);
    if (Entries.isNumeric(seen.expected()) && !Entries.isComposite(seen.expected())) {
      add("answer", seen.rightNumbers().simple().normF());
      if (seen.input().demand().exact()) {
        multiplies("answer", seen.rightNumbers());
      }
    }
  }

  /** Adds the sizes of a loop's right trace, and its tolerance. */
  public void addRun(Observation seen) {
    List<Matrix> points = Observation.points(seen.expected());
    DoubleSummaryStatistics steps =
        IntStream.range(1, points.size())
            .mapToDouble(k -> points.get(k).simple().minus(points.get(k - 1).simple()).normF())
            .summaryStatistics();
    count("variables", points.get(0).rows());
    count("iterations", points.size() - 1);
    add("longest-step", steps.getMax());
    add("shortest-step", steps.getMin());
    Stop stop = seen.input().call().loopStop();
    if (stop != null && stop.tolerance() > 0) {
      add("tolerance", stop.tolerance());
    }
  }

  private void addArgument(String name, Value value) {
    String id = "argument-" + Failure.slug(name);
    if (value instanceof Value.Scalar scalar) {
      put(id, failure.words("size.of-number", name), scalar.value(), false);
    } else if (value instanceof Value.Numbers numbers) {
      addMatrix(id, name, numbers.matrix());
    } else if (value instanceof Value.Items list) {
      put(id + "-items", failure.words("size.of-list", name), list.items().size(), true);
      put(id, failure.words("size.of-matrix", name), Entries.of(list).largest(), false);
    } else if (value instanceof Value.Fields fields
        && !fields.className().equals(Stop.class.getName())) {
      for (int i = 0; i < fields.values().size(); i++) {
        addArgument(name + "." + fields.names().get(i), fields.values().get(i));
      }
    }
  }

  private void addMatrix(String id, String name, Matrix matrix) {
    if (!sizes.containsKey("variables")) {
      count("variables", matrix.rows());
    }
    Size start = sizes.get("start");
    double norm = matrix.simple().normF();
    if (matrix.columns() > 1) {
      put(id, failure.words("size.of-matrix", name), matrix.largest(), false);
    } else if (start == null || start.value() != norm) {
      put(id, failure.words("size.of-vector", name), norm, false);
    }
  }

  private void put(String name, String words, double value, boolean count) {
    if (Double.isFinite(value)) {
      sizes.put(name, new Size(name, words, Math.abs(value), count));
    }
  }

  private void share(String name, Matrix part, boolean divided) {
    Size size = sizes.get(name);
    if (size != null) {
      shares.add(new Share(size, part, divided));
    }
  }
}
