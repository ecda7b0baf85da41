package optigrade.api;

import optigrade.api.Expression.Op;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | "pi" | variable | [function] "(" sum ")"
 * </pre>
 */
final class FormulaParser {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 40;
  private static final int MAX_VARIABLES = 40;

  /** So many digits are exact in a double, and dividing them by a power of ten rounds only once. */
  private static final int EXACT_DIGITS = 15;

  private static final Op[] OPS = Op.values();

  /**
   * The formula and a 0 after it. A child reads a thousand, mostly before this code is compiled.
   */
  private final char[] text;

  private int at;
  private int depth;
  private int variables;

  FormulaParser(String text) {
    // Formulas are often pasted from a PDF, with its minus and multiplication signs.
    this.text = (text.replace('−', '-').replace('·', '*').replace('×', '*') + '\0').toCharArray();
  }

  Expression parse() {
    if (text.length - 1 > MAX_LENGTH) {
      throw error("a formula may have at most " + MAX_LENGTH + " characters");
    }
    Expression sum = sum();
    if (at < text.length - 1) {
      throw error("expected + - * / or ^ before '" + text[at] + "'");
    }
    return sum;
  }

  /** Returns the highest variable index read so far. */
  int variables() {
    return variables;
  }

  private Expression sum() {
    Expression sum = product();
    while (peek() == '+' || peek() == '-') {
      sum = Expression.of(text[at++] == '+' ? Op.PLUS : Op.MINUS, sum, product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (peek() == '*' || peek() == '/') {
      product = Expression.of(text[at++] == '*' ? Op.TIMES : Op.OVER, product, signed());
    }
    return product;
  }

  private Expression signed() {
    if (++depth > MAX_DEPTH) {
      throw error("a formula may nest at most " + MAX_DEPTH + " deep");
    }
    Expression signed;
    if (take('-')) {
      signed = Expression.of(Op.MINUS, Expression.number(0), signed());
    } else if (take('+')) {
      signed = signed();
    } else {
      Expression base = atom();
      signed = take('^') ? Expression.of(Op.POWER, base, signed()) : base;
    }
    depth--;
    return signed;
  }

  private Expression atom() {
    char next = peek();
    if (next == '(') {
      return bracketed();
    }
    if (isDigit(next) || next == '.') {
      return number();
    }
    if (Character.isLetter(next)) {
      return named();
    }
    throw error("expected a number, a variable, a function or '('");
  }

  private Expression bracketed() {
    if (!take('(')) {
      throw error("expected '('");
    }
    Expression inside = sum();
    if (!take(')')) {
      throw error("expected an operator or ')'");
    }
    return inside;
  }

  private Expression number() {
    int start = at;
    while (isDigit(text[at]) || text[at] == '.') {
      at++;
    }
    if (text[at] == 'e' || text[at] == 'E') {
      at++;
      if (text[at] == '-' || text[at] == '+') {
        at++;
      }
      while (isDigit(text[at])) {
        at++;
      }
    }
    double plain = plainDecimal(start);
    if (plain >= 0) {
      return Expression.number(plain);
    }
    String digits = new String(text, start, at - start);
    try {
      return Expression.number(Double.parseDouble(digits));
    } catch (NumberFormatException e) {
      at = start;
      throw error("'" + digits + "' is not a number; write a product with *");
    }
  }

  /** Returns the short number such as 0.25 that was just passed, and −1 for anything else. */
  private double plainDecimal(int start) {
    long digits = 0;
    long divisor = 0;
    for (int i = start; i < at; i++) {
      if (isDigit(text[i]) && at - start <= EXACT_DIGITS) {
        digits = 10 * digits + (text[i] - '0');
        divisor *= 10;
      } else if (text[i] == '.' && divisor == 0 && i > start) {
        divisor = 1;
      } else {
        return -1;
      }
    }
    return divisor == 0 ? digits : (double) digits / divisor;
  }

  private Expression named() {
    int start = at;
    while (Character.isLetterOrDigit(text[at])) {
      at++;
    }
    int index = variableIndex(start);
    if (index >= 1 && index <= MAX_VARIABLES) {
      variables = Math.max(variables, index);
      return Expression.variable(index - 1);
    }
    String name = new String(text, start, at - start);
    if (name.equals("pi")) {
      return Expression.number(Math.PI);
    }
    for (Op function : OPS) {
      if (function.compareTo(Op.EXP) >= 0 && function.name().equalsIgnoreCase(name)) {
        return Expression.of(function, bracketed());
      }
    }
    at = start;
    throw error(
        "unknown name '"
            + name
            + "'; the names are x1 to x"
            + MAX_VARIABLES
            + ", pi, exp, log, sqrt, sin, cos, tan, atan, tanh and abs");
  }

  /** Returns 12 if "x12" was just passed, and less than 1 after a name that is no variable's. */
  private int variableIndex(int start) {
    return text[start] == 'x' && at - start <= 3 ? (int) plainDecimal(start + 1) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char peek() {
    char c = text[at];
    while (c == ' '
        || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)))) {
      c = text[++at];
    }
    return c;
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("column " + (at + 1) + ": " + cause);
  }
}
