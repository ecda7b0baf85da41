package optigrade.runner.wire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import optigrade.api.Formula;
import optigrade.api.Status;
import optigrade.runner.protocol.Invocation;
import optigrade.runner.protocol.Value;

/** Values as bytes, each record's components in order. */
final class ValueCodec {
  static final int MAX_NAME_BYTES = 4096;
  private static final int MAX_DEPTH = 12;
  private static final Status[] STATUSES = Status.values();

  /** Reads data alone. It is for what a child sends, which may name no class and no formula. */
  static final ValueCodec DATA_ONLY = new ValueCodec(false);

  private final boolean trusting;
  private final Map<String, Formula> formulas = new HashMap<>();
  private final Map<String, Class<?>> types = new HashMap<>();

  private ValueCodec(boolean trusting) {
    this.trusting = trusting;
  }

  /** Returns a reader of every kind of value, for what the grader sends. */
  static ValueCodec trusting() {
    return new ValueCodec(true);
  }

  static Sink write(Sink out, Value value) {
    if (value instanceof Value.Scalar v) {
      return out.constant(Kind.SCALAR).number(v.value());
    }
    if (value instanceof Value.Numbers v) {
      return out.constant(Kind.NUMBERS).matrix(v.matrix());
    }
    if (value instanceof Value.Word v) {
      return out.constant(Kind.WORD).name(v.name());
    }
    if (value instanceof Value.Points v) {
      return out.constant(Kind.POINTS).matrices(v.points()).constant(v.status());
    }
    if (value instanceof Value.Items v) {
      return write(out.constant(Kind.ITEMS), v.items());
    }
    if (value instanceof Value.Fields v) {
      return write(out.constant(Kind.FIELDS).name(v.className()).texts(v.names()), v.values());
    }
    if (value instanceof Value.Function v) {
      return out.constant(Kind.FUNCTION).name(v.formula().toString()).flag(v.logged());
    }
    if (value instanceof Value.Equations v) {
      List<String> texts = v.formulas().stream().map(Formula::toString).toList();
      return out.constant(Kind.EQUATIONS).texts(texts).flag(v.gradient());
    }
    if (value instanceof Value.Instance v) {
      return write(out.constant(Kind.INSTANCE).name(v.className()), v.settings());
    }
    if (value instanceof Value.Part v) {
      return write(out.constant(Kind.PART).name(v.name()), v.object()).flag(v.shaken());
    }
    Invocation v = (Invocation) value;
    write(out.constant(Kind.INVOCATION), v.target()).name(v.type().getName()).name(v.method());
    return write(out, v.arguments());
  }

  static Sink write(Sink out, List<Value> values) {
    out.whole(values.size());
    for (Value value : values) {
      write(out, value);
    }
    return out;
  }

  /** Reads the rest of a value of this kind, which lies inside so many others. */
  Value read(Source in, Kind kind, int depth) throws Garbled {
    if (depth > MAX_DEPTH) {
      throw new Garbled("Values lie too deep in each other");
    }
    return switch (kind) {
      case SCALAR -> new Value.Scalar(in.number());
      case NUMBERS -> new Value.Numbers(in.matrix());
      case WORD -> new Value.Word(in.name(MAX_NAME_BYTES));
      case POINTS -> new Value.Points(in.matrices(), in.constant(STATUSES));
      case ITEMS -> new Value.Items(list(in, depth));
      case FIELDS -> fields(in, depth);
      default -> given(in, kind, depth);
    };
  }

  List<Value> list(Source in, int depth) throws Garbled {
    List<Value> values = new ArrayList<>();
    for (int left = in.count(Source.MAX_LIST); left > 0; left--) {
      values.add(read(in, in.kind(), depth + 1));
    }
    return values;
  }

  private Value fields(Source in, int depth) throws Garbled {
    Value.Fields fields =
        new Value.Fields(in.name(MAX_NAME_BYTES), in.texts(MAX_NAME_BYTES), list(in, depth));
    if (fields.names().size() != fields.values().size()) {
      throw new Garbled("A record's names and values differ in number");
    }
    return fields;
  }

  private Value given(Source in, Kind kind, int depth) throws Garbled {
    if (!trusting) {
      throw new Garbled("Not an answer");
    }
    return switch (kind) {
      case FUNCTION -> new Value.Function(formula(in.name()), in.flag());
      case EQUATIONS -> new Value.Equations(formulas(in), in.flag());
      case INSTANCE -> new Value.Instance(in.name(), list(in, depth));
      case PART -> new Value.Part(in.name(), read(in, in.kind(), depth + 1), in.flag());
      case INVOCATION ->
          new Invocation(
              read(in, in.kind(), depth + 1), type(in.name()), in.name(), list(in, depth));
      default -> throw new Garbled("Not a value");
    };
  }

  private List<Formula> formulas(Source in) throws Garbled {
    List<Formula> list = new ArrayList<>();
    for (String text : in.texts(Integer.MAX_VALUE)) {
      list.add(formula(text));
    }
    return list;
  }

  private Formula formula(String text) throws Garbled {
    Formula formula = formulas.get(text);
    if (formula == null) {
      try {
        formula = Formula.of(text);
      } catch (IllegalArgumentException e) {
        throw new Garbled(e);
      }
      formulas.put(text, formula);
    }
    return formula;
  }

  private Class<?> type(String name) throws Garbled {
    Class<?> type = types.get(name);
    if (type == null) {
      try {
        type = Class.forName(name);
      } catch (ClassNotFoundException e) {
        throw new Garbled(e);
      }
      types.put(name, type);
    }
    return type;
  }
}
