package optigrade.runner.wire;

import java.util.List;
import optigrade.api.Formula;
import optigrade.api.LineSearch.Settings;
import optigrade.api.MadeUpParts;
import optigrade.api.Stop;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Model;

/** Requests as bytes, each record's components in order. {@link RequestReader} reads them. */
public final class RequestWriter {
  private final Sink out = new Sink();

  private RequestWriter() {}

  public static byte[] write(Request request) {
    RequestWriter writer = new RequestWriter();
    writer.request(request);
    return writer.out.toBytes();
  }

  private void request(Request request) {
    if (request instanceof Request.Load r) {
      out.constant(Kind.LOAD).text(r.packageName()).whole(r.classes().size());
      r.classes().forEach((name, bytes) -> out.text(name).bytes(bytes));
      out.whole(r.evaluations()).whole(r.outputCharacters());
    } else if (request instanceof Request.Perform r) {
      out.constant(Kind.PERFORM).text(r.className()).whole(r.calls().size());
      r.calls().forEach(this::call);
    } else {
      out.constant(Kind.FORGET);
    }
  }

  private void call(Call call) {
    if (call instanceof Call.Step c) {
      kind(Kind.STEP).settings(c.settings()).formula(c.f()).matrices(c.x(), c.d());
    } else if (call instanceof Call.Next c) {
      kind(Kind.NEXT).matrices(c.gradient(), c.previousGradient(), c.previousDirection());
    } else if (call instanceof Call.FormOf) {
      kind(Kind.FORM_OF);
    } else if (call instanceof Call.Apply c) {
      kind(Kind.APPLY).matrices(c.matrix(), c.s(), c.y());
    } else if (call instanceof Call.Penalize c) {
      kind(Kind.PENALIZE).model(c.problem());
      out.number(c.eta()).matrix(c.x()).flag(c.gradient());
    } else if (call instanceof Call.Kkt c) {
      out.constant(Kind.KKT).constant(c.method());
      model(c.problem()).matrices(c.x(), c.lambda());
    } else if (call instanceof Call.Descend c) {
      kind(Kind.DESCEND).formula(c.f()).matrices(c.x0()).parts(c.parts()).stop(c.stop());
    } else if (call instanceof Call.QuasiNewton c) {
      kind(Kind.QUASI_NEWTON).formula(c.f());
      out.matrix(c.x0()).constant(c.form());
      parts(c.parts()).stop(c.stop());
    } else if (call instanceof Call.Solve c) {
      kind(Kind.SOLVE).formulas(c.formulas());
      out.flag(c.lagrangian()).matrix(c.z0()).constant(c.damping());
      stop(c.stop());
    } else {
      experiment(call);
    }
  }

  private void experiment(Call call) {
    if (call instanceof Call.OwnParts c) {
      kind(Kind.OWN_PARTS).model(c.problem());
      out.text(c.penalty()).number(c.eta()).matrix(c.x0()).text(c.search());
      settings(c.settings());
      out.text(c.part());
      stop(c.stop());
    } else if (call instanceof Call.OwnUpdate c) {
      kind(Kind.OWN_UPDATE).formula(c.f());
      out.matrix(c.x0()).text(c.update()).whole(c.steps().size());
      c.steps().forEach(out::number);
    } else {
      Call.OwnKkt c = (Call.OwnKkt) call;
      kind(Kind.OWN_KKT).model(c.problem());
      out.matrix(c.x0()).text(c.kkt()).constant(c.damping());
      stop(c.stop());
    }
  }

  private RequestWriter kind(Kind kind) {
    out.constant(kind);
    return this;
  }

  private RequestWriter matrices(Matrix... matrices) {
    for (Matrix matrix : matrices) {
      out.matrix(matrix);
    }
    return this;
  }

  private RequestWriter formula(Formula formula) {
    out.text(formula.toString());
    return this;
  }

  private RequestWriter formulas(List<Formula> formulas) {
    out.whole(formulas.size());
    formulas.forEach(this::formula);
    return this;
  }

  private RequestWriter model(Model model) {
    return formula(model.objective()).formulas(model.equalities()).formulas(model.inequalities());
  }

  private RequestWriter settings(Settings s) {
    out.number(s.initialStep()).number(s.c1()).number(s.c2()).whole(s.maxTrials());
    return this;
  }

  private RequestWriter parts(MadeUpParts parts) {
    out.number(parts.step()).number(parts.floor()).constant(parts.lean());
    return this;
  }

  private void stop(Stop stop) {
    out.number(stop.tolerance()).number(stop.stepTolerance()).whole(stop.maxIterations());
  }
}
