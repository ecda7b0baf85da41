package optigrade.runner.wire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import optigrade.api.Formula;
import optigrade.api.LineSearch.Settings;
import optigrade.api.MadeUpParts;
import optigrade.api.NewtonMethod.Damping;
import optigrade.api.Stop;
import optigrade.api.Update;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Model;

/** Reads what {@link RequestWriter} wrote. A formula is parsed and differentiated only once. */
public final class RequestReader {
  private final Map<String, Formula> formulas = new HashMap<>();

  public Request read(byte[] bytes) throws Garbled {
    Source in = new Source(bytes);
    try {
      return in.last(
          switch (in.kind()) {
            case LOAD -> new Request.Load(in.text(), classes(in), in.whole(), in.whole());
            case FORGET -> new Request.Forget();
            case PERFORM -> new Request.Perform(in.text(), calls(in));
            default -> throw new Garbled("Not a request");
          });
    } catch (IllegalArgumentException e) {
      throw new Garbled(e);
    }
  }

  private static Map<String, byte[]> classes(Source in) throws Garbled {
    Map<String, byte[]> classes = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      classes.put(in.text(), in.bytes());
    }
    return classes;
  }

  private List<Call> calls(Source in) throws Garbled {
    List<Call> calls = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      calls.add(call(in));
    }
    return calls;
  }

  private Call call(Source in) throws Garbled {
    return switch (in.kind()) {
      case STEP -> new Call.Step(settings(in), formula(in), in.matrix(), in.matrix());
      case NEXT -> new Call.Next(in.matrix(), in.matrix(), in.matrix());
      case FORM_OF -> new Call.FormOf();
      case APPLY -> new Call.Apply(in.matrix(), in.matrix(), in.matrix());
      case PENALIZE -> new Call.Penalize(model(in), in.number(), in.matrix(), in.flag());
      case KKT ->
          new Call.Kkt(in.constant(Call.KktMethod.values()), model(in), in.matrix(), in.matrix());
      case DESCEND -> new Call.Descend(formula(in), in.matrix(), parts(in), stop(in));
      case QUASI_NEWTON ->
          new Call.QuasiNewton(
              formula(in), in.matrix(), in.constant(Update.Form.values()), parts(in), stop(in));
      case SOLVE -> new Call.Solve(formulas(in), in.flag(), in.matrix(), damping(in), stop(in));
      case OWN_PARTS ->
          new Call.OwnParts(
              model(in),
              in.text(),
              in.number(),
              in.matrix(),
              in.text(),
              settings(in),
              in.text(),
              stop(in));
      case OWN_UPDATE -> new Call.OwnUpdate(formula(in), in.matrix(), in.text(), numbers(in));
      case OWN_KKT -> new Call.OwnKkt(model(in), in.matrix(), in.text(), damping(in), stop(in));
      default -> throw new Garbled("Not a call");
    };
  }

  private Formula formula(Source in) throws Garbled {
    return formulas.computeIfAbsent(in.text(), Formula::of);
  }

  private List<Formula> formulas(Source in) throws Garbled {
    List<Formula> list = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      list.add(formula(in));
    }
    return list;
  }

  private Model model(Source in) throws Garbled {
    return new Model(formula(in), formulas(in), formulas(in));
  }

  private static List<Double> numbers(Source in) throws Garbled {
    List<Double> numbers = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      numbers.add(in.number());
    }
    return numbers;
  }

  private static Settings settings(Source in) throws Garbled {
    return new Settings(in.number(), in.number(), in.number(), in.whole());
  }

  private static MadeUpParts parts(Source in) throws Garbled {
    return new MadeUpParts(in.number(), in.number(), in.constant(MadeUpParts.Lean.values()));
  }

  private static Damping damping(Source in) throws Garbled {
    return in.constant(Damping.values());
  }

  private static Stop stop(Source in) throws Garbled {
    return new Stop(in.number(), in.number(), in.whole());
  }
}
