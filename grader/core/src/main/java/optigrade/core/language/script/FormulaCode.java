package optigrade.core.language.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import optigrade.api.Formula;
import optigrade.core.text.Texts;

/**
 * A formula's values, or its derivatives of some order, as statements in a language. They read the
 * point and fill an array of zeros. A part that occurs twice is worked out once. The spelling comes
 * from the language's texts whose keys start with {@code code}.
 */
final class FormulaCode implements Formula.Builder<Integer> {
  /** A longer expression gets a variable, since parsers limit how deep brackets may nest. */
  private static final int LONGEST = 200;

  /**
   * What is asked for.
   *
   * @param system whether the result has a row for each formula. If not, there is only one.
   * @param order 0 for values, 1 for gradients and 2 for a Hessian
   */
  record Wanted(List<Formula> formulas, boolean system, int order) {
    int variables() {
      return formulas.stream().mapToInt(Formula::variables).max().orElse(0);
    }
  }

  /** A number or a variable has its text as its name, and no operands. */
  private record Node(String name, List<Integer> operands) {}

  private record Entry(int node, List<Integer> indices) {}

  private final Texts texts;
  private final Set<Integer> variables = new HashSet<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  private FormulaCode(Wanted wanted, Texts texts) {
    this.texts = texts;
    for (int row = 0; row < wanted.formulas().size(); row++) {
      add(wanted.formulas().get(row), wanted.order(), wanted.system() ? List.of(row) : List.of());
    }
  }

  /** Returns code to run. It reads each entry of the point once, as indexing is slow in Octave. */
  static GivenFunction.Code of(Wanted wanted, Texts texts) {
    List<Integer> sides = new ArrayList<>();
    if (wanted.system()) {
      sides.add(wanted.formulas().size());
    }
    sides.addAll(Collections.nCopies(wanted.order(), GivenFunction.AS_THE_POINT));
    return new GivenFunction.Code(
        sides, wanted.variables(), new FormulaCode(wanted, texts).statements(true));
  }

  /** Returns code for a student to read. */
  static String statements(Wanted wanted, Texts texts) {
    return new FormulaCode(wanted, texts).statements(false);
  }

  private void add(Formula formula, int order, List<Integer> row) {
    if (order == 0) {
      entries.add(new Entry(formula.build(this), row));
    }
    for (int i = 0; order > 0 && i < formula.variables(); i++) {
      if (order == 1) {
        addUnlessZero(formula.build(this, i), Stream.concat(row.stream(), Stream.of(i)).toList());
      }
      for (int j = 0; order == 2 && j <= i; j++) {
        int node = formula.build(this, i, j);
        addUnlessZero(node, List.of(i, j));
        if (j < i) {
          addUnlessZero(node, List.of(j, i));
        }
      }
    }
  }

  private void addUnlessZero(int node, List<Integer> indices) {
    if (node != number(0)) {
      entries.add(new Entry(node, indices));
    }
  }

  @Override
  public Integer number(double value) {
    String text =
        Double.isFinite(value)
            ? Double.toString(Math.abs(value))
            : texts.get(Double.isNaN(value) ? "code.nan" : "code.infinity");
    return operation(value < 0 ? "(-" + text + ")" : text, List.of());
  }

  @Override
  public Integer variable(int index) {
    int node = operation(texts.get("code.variable", index(index)), List.of());
    variables.add(node);
    return node;
  }

  @Override
  public Integer operation(String name, List<Integer> operands) {
    if (name.equals("power") && operands.get(1).equals(number(2))) {
      return operation("times", List.of(operands.get(0), operands.get(0)));
    }
    // A whole power of a real number is real, so it needs no guard against a complex result.
    boolean whole = name.equals("power") && nodes.get(operands.get(1)).name().matches("\\d+\\.0");
    return numbers.computeIfAbsent(
        new Node(whole && texts.has("code.whole-power") ? "whole-power" : name, operands),
        node -> {
          nodes.add(node);
          return nodes.size() - 1;
        });
  }

  private String statements(boolean nameVariables) {
    int[] uses = new int[nodes.size()];
    entries.forEach(entry -> uses[entry.node()]++);
    nodes.forEach(node -> node.operands().forEach(operand -> uses[operand]++));
    List<String> written = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Node node : nodes) {
      Object[] operands = node.operands().stream().map(written::get).toArray();
      String text = operands.length == 0 ? node.name() : texts.get("code." + node.name(), operands);
      boolean nameable =
          operands.length > 0 || (nameVariables && variables.contains(written.size()));
      if (nameable && (uses[written.size()] > 1 || text.length() > LONGEST)) {
        lines.add(texts.get("code.assign", "t" + written.size(), text));
        text = "t" + written.size();
      }
      written.add(text);
    }
    for (Entry entry : entries) {
      String indices = entry.indices().stream().map(this::index).collect(Collectors.joining(","));
      String target = indices.isEmpty() ? "out" : texts.get("code.entry", indices);
      lines.add(texts.get("code.assign", target, written.get(entry.node())));
    }
    return String.join("\n", lines);
  }

  private String index(int fromZero) {
    return Integer.toString(fromZero + Integer.parseInt(texts.get("code.first-index")));
  }
}
