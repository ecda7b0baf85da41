package optigrade.core.language.script;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import optigrade.core.check.PastedTest;
import optigrade.core.course.Exercise;
import optigrade.core.run.Interpreter;
import optigrade.core.run.Subject;
import optigrade.core.sources.Submission;
import optigrade.core.text.Texts;
import optigrade.runner.FaultException;
import optigrade.runner.Invoker;
import optigrade.runner.Meter;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.GivenClass;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import optigrade.runner.wire.Garbled;
import org.jspecify.annotations.Nullable;

/**
 * A submission in an interpreter. The {@link Invoker} runs here in the grader, on objects that
 * forward to the student's functions, so made-up parts and budgets are the same as for Java.
 */
public final class ScriptSubject implements Subject, PastedTest.Writer {
  private final ScriptLoader loader;
  private final List<GivenClass> builtIn;
  private final Texts texts;
  private final Session session;
  private final ScriptArguments arguments;
  private final ScriptAnswers answers;
  private final Bridge bridge = new Bridge();
  private final Set<String> modified = new LinkedHashSet<>();
  private final ScriptOutline outline;
  private Invoker invoker;
  private Datum change = new Datum.Nothing();
  private @Nullable Meter meter;

  /** The names of the outermost call's arguments, while it is in flight. */
  private List<String> parameters = List.of();

  ScriptSubject(
      ScriptLoader loader,
      Interpreter interpreter,
      Submission submission,
      List<GivenClass> builtIn) {
    this.loader = loader;
    this.builtIn = builtIn;
    Dialect dialect = loader.dialect();
    texts = dialect.texts();
    answers = new ScriptAnswers(dialect, this::object);
    invoker = new Invoker(bridge, loader.course().limits().evaluations());
    Definitions definitions = new Definitions(loader);
    arguments = new ScriptArguments(definitions);
    session =
        new Session(interpreter, dialect.load(submission, loader.functions()), definitions, bridge);
    try {
      outline = dialect.outline(submission, loader.functions(), session.loaded());
    } catch (Garbled | RuntimeException e) {
      session.close();
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  ScriptOutline outline() {
    return outline;
  }

  ScriptArguments arguments() {
    return arguments;
  }

  @Override
  public List<Reply> perform(String className, List<Call> calls) {
    List<Reply> replies = new ArrayList<>();
    for (Call call : calls) {
      Reply reply = session.underLimits(() -> perform(className, call));
      replies.add(reply);
      if (reply.fatal()) {
        break;
      }
    }
    return replies;
  }

  private Reply perform(String className, Call call) {
    Reply reply = invoker.perform(className, call);
    modified.addAll(reply.modified());
    Answer answer =
        reply.answer() instanceof Fault fault && fault.cause() == Fault.Cause.BLANK
            ? blank(loader.exercise(className), fault)
            : reply.answer();
    return new Reply(answer, List.copyOf(modified), reply.log(), "");
  }

  /** Only a blank in the exercise's own functions says that it was not attempted. */
  private Fault blank(Exercise exercise, Fault fault) {
    String function = fault.frames().isEmpty() ? "" : fault.frames().get(0).method();
    return loader.functions(exercise).stream().anyMatch(own -> own.name().equals(function))
        ? new Fault(Fault.Cause.BLANK, "", List.of(new Fault.Frame("", function, 0)))
        : new Fault(Fault.Cause.UNUSABLE, texts.get("needs-blank", function), fault.frames());
  }

  @Override
  public void forget() {
    invoker = new Invoker(bridge, loader.course().limits().evaluations());
    session.forget(change);
  }

  /** Runs the student's code with a change from the next {@link #forget} on, or with nothing. */
  public void change(Datum next) {
    change = next;
  }

  /** Asks the runner a question of the dialect's own. Returns nothing if it gives no answer. */
  public Datum ask(Datum question) {
    Datum[] answer = {new Datum.Nothing()};
    session.underLimits(
        () -> {
          answer[0] = session.request(Session.Verb.ASK, question);
          return Reply.of(new Value.Scalar(0));
        });
    return answer[0];
  }

  @Override
  public void close() {
    session.close();
  }

  @Override
  public String write(PastedTest test) {
    return ScriptTest.write(
        test, loader.exercise(test.className()), loader.dialect().getClass(), this::fileOf);
  }

  private String fileOf(String function) {
    ScriptOutline.Definition definition = outline.definitions().get(function);
    return definition == null ? "" : definition.place().className();
  }

  boolean canCall(ScriptFunction function) {
    ScriptOutline.Definition definition = outline.definitions().get(function.name());
    return definition != null && definition.problem() == null;
  }

  /** Calls one of the student's functions, and returns its answer as its method's type. */
  Object call(ScriptFunction function, List<Datum> data) {
    ScriptOutline.Definition definition = outline.definitions().get(function.name());
    if (definition == null) {
      throw unusable(texts.get("missing", function.signature()), List.of());
    }
    if (definition.problem() != null) {
      throw unusable(definition.problem().summary(), List.of(definition.problem().place()));
    }
    List<String> outer = parameters;
    parameters = outer.isEmpty() ? function.parameters() : outer;
    try {
      return request(new Datum.Text(function.name()), function.last(), data);
    } catch (ScriptAnswers.Mismatch e) {
      throw unusable(
          texts.get("wrong-answer", function.name(), e.found, e.expected),
          List.of(definition.place()));
    } finally {
      parameters = outer;
    }
  }

  private Object request(Datum target, Method method, List<Datum> data)
      throws ScriptAnswers.Mismatch {
    Class<?> type = method.getReturnType();
    boolean alone = ScriptFunction.methodsOf(method.getDeclaringClass()).size() == 1;
    Datum answer =
        session.request(
            Session.Verb.CALL,
            target,
            new Datum.Text(
                target instanceof Datum.Text || alone
                    ? ""
                    : ScriptFunction.snakeCase(method.getName())),
            new Datum.Whole(ScriptAnswers.outputs(type)),
            new Datum.Items(data));
    return answers.read(answer, type);
  }

  /** Returns what a method that takes nothing gives. Students do not write those. */
  Object constant(Exercise exercise, Method method) {
    try {
      return answers.read(loader.constant(exercise, method), method.getReturnType());
    } catch (ScriptAnswers.Mismatch e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the object of ours that came back, or else one that forwards to the student's. */
  private Object object(Datum.Other other, Class<?> type) {
    Object ours = arguments.referred(other.reference());
    if (ours != null && type.isInstance(ours)) {
      return ours;
    }
    return OwnObject.proxy(
        type,
        (proxy, method, given) -> {
          try {
            return request(
                other, method, arguments.of(method, given == null ? List.of() : List.of(given)));
          } catch (ScriptAnswers.Mismatch e) {
            throw unusable(
                texts.get("wrong-answer", method.getName(), e.found, e.expected), List.of());
          }
        });
  }

  private static FaultException unusable(String sentence, List<Fault.Frame> frames) {
    return new FaultException(new Fault(Fault.Cause.UNUSABLE, sentence, frames));
  }

  /** What the invoker and the runner each need from this side. */
  private final class Bridge implements Invoker.Maker, Session.Host {
    @Override
    public Object make(String className, List<Object> settings)
        throws ReflectiveOperationException {
      for (GivenClass given : builtIn) {
        if (given.className().equals(className)) {
          return given.make(ScriptSubject.class.getClassLoader(), settings);
        }
      }
      return OwnObject.of(
          ScriptSubject.this, loader.functions(loader.exercise(className)), settings);
    }

    @Override
    public void begin(Meter next) {
      meter = next;
      modified.clear();
      arguments.nextCall();
      session.countWith(next);
    }

    @Override
    public void given(Object object, Value function) {
      arguments.given(object, function);
    }

    @Override
    public void changed(List<Datum> positions) throws Garbled {
      for (Datum position : positions) {
        if (position.asWhole() < 0 || position.asWhole() >= parameters.size()) {
          throw new Garbled("No argument " + position);
        }
        modified.add(parameters.get(position.asWhole()));
      }
    }

    @Override
    public Datum callback(int reference, List<Datum> data) {
      if (!(arguments.referred(reference) instanceof ScriptArguments.Bound bound)) {
        throw unusable(texts.get("callback.stale"), List.of());
      }
      Method method = bound.method();
      try {
        Object result = method.invoke(bound.target(), read(method, data));
        return arguments.of(
            result, method.getGenericReturnType(), ScriptFunction.returnsMatrix(method));
      } catch (ReflectiveOperationException e) {
        if (e.getCause() instanceof FaultException known) {
          throw known;
        }
        throw meter != null && meter.spent() > meter.budget()
            ? new FaultException(new Fault(Fault.Cause.EVALUATIONS, "", List.of()))
            : unusable(
                texts.get("callback.shapes", names(method), answers.describe(data)), List.of());
      }
    }

    private Object[] read(Method method, List<Datum> data) {
      Parameter[] declared = method.getParameters();
      if (data.size() != declared.length) {
        throw unusable(texts.get("callback.count", names(method), data.size()), List.of());
      }
      Object[] read = new Object[declared.length];
      for (int i = 0; i < read.length; i++) {
        try {
          read[i] = answers.read(data.get(i), declared[i].getType());
        } catch (ScriptAnswers.Mismatch e) {
          String name = ScriptFunction.parameterName(declared[i].getName());
          throw unusable(
              texts.get("callback.argument", names(method), name, e.found, e.expected), List.of());
        }
      }
      return read;
    }

    private static String names(Method method) {
      return String.join(", ", ScriptFunction.parameterNames(method));
    }
  }
}
