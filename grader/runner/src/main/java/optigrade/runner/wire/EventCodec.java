package optigrade.runner.wire;

import java.util.ArrayList;
import java.util.List;
import optigrade.api.Status;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;

/** Events as bytes. Reading trusts nothing: it returns an event or throws {@link Garbled}. */
public final class EventCodec {
  private static final int MAX_NAME_BYTES = 4096;
  private static final int MAX_SHORT_LIST = 256;
  private static final Exchange.Part[] PARTS = Exchange.Part.values();

  private EventCodec() {}

  public static byte[] write(Event event) {
    Sink out = new Sink();
    if (event instanceof Event.Answered e) {
      reply(out.constant(Kind.ANSWERED), e.reply()).whole(e.idleThreads());
    } else if (event instanceof Event.Pulse e) {
      out.constant(Kind.PULSE).bits(e.cpuMillis(), Long.BYTES).whole(e.threads());
      frames(out.whole(e.heapPercent()).flag(e.returned()), e.frames()).text(e.printed());
    } else if (event instanceof Event.Exiting e) {
      frames(out.constant(Kind.EXITING), e.frames()).text(e.printed());
    } else {
      out.constant(Kind.READY);
    }
    return out.toBytes();
  }

  public static Event read(byte[] bytes) throws Garbled {
    Source in = new Source(bytes);
    return in.last(
        switch (in.kind()) {
          case READY -> new Event.Ready();
          case ANSWERED -> new Event.Answered(reply(in), in.whole());
          case PULSE ->
              new Event.Pulse(
                  in.bits(Long.BYTES), in.whole(), in.whole(), in.flag(), frames(in), in.text());
          case EXITING -> new Event.Exiting(frames(in), in.text());
          default -> throw new Garbled("Not an event");
        });
  }

  private static Sink reply(Sink out, Reply reply) {
    answer(out, reply.answer()).whole(reply.modified().size());
    for (String name : reply.modified()) {
      out.text(name);
    }
    out.whole(reply.log().size());
    for (Exchange exchange : reply.log()) {
      answer(matrices(out.constant(exchange.part()), exchange.arguments()), exchange.result());
    }
    return out.text(reply.printed());
  }

  private static Reply reply(Source in) throws Garbled {
    Answer answer = answer(in);
    List<String> modified = new ArrayList<>();
    for (int left = in.count(MAX_SHORT_LIST); left > 0; left--) {
      modified.add(in.text(MAX_NAME_BYTES));
    }
    List<Exchange> log = new ArrayList<>();
    for (int left = in.count(MAX_SHORT_LIST); left > 0; left--) {
      log.add(new Exchange(in.constant(PARTS), matrices(in), answer(in)));
    }
    return new Reply(answer, modified, log, in.text());
  }

  private static Sink answer(Sink out, Answer answer) {
    if (answer instanceof Answer.Scalar a) {
      return out.constant(Kind.SCALAR).number(a.value());
    }
    if (answer instanceof Answer.Numbers a) {
      return out.constant(Kind.NUMBERS).matrix(a.matrix());
    }
    if (answer instanceof Answer.Word a) {
      return out.constant(Kind.WORD).text(a.name());
    }
    if (answer instanceof Answer.Points a) {
      return matrices(out.constant(Kind.POINTS), a.points()).constant(a.status());
    }
    Answer.Fault a = (Answer.Fault) answer;
    return frames(out.constant(Kind.FAULT).constant(a.cause()).text(a.detail()), a.frames());
  }

  private static Answer answer(Source in) throws Garbled {
    return switch (in.kind()) {
      case SCALAR -> new Answer.Scalar(in.number());
      case NUMBERS -> new Answer.Numbers(in.matrix());
      case WORD -> new Answer.Word(in.text(MAX_NAME_BYTES));
      case POINTS -> new Answer.Points(matrices(in), in.constant(Status.values()));
      case FAULT ->
          new Answer.Fault(in.constant(Answer.Cause.values()), in.text(MAX_NAME_BYTES), frames(in));
      default -> throw new Garbled("Not an answer");
    };
  }

  private static Sink matrices(Sink out, List<Matrix> matrices) {
    out.whole(matrices.size());
    for (Matrix matrix : matrices) {
      out.matrix(matrix);
    }
    return out;
  }

  private static List<Matrix> matrices(Source in) throws Garbled {
    List<Matrix> matrices = new ArrayList<>();
    for (int left = in.count(1 << 16); left > 0; left--) {
      matrices.add(in.matrix());
    }
    return matrices;
  }

  private static Sink frames(Sink out, List<Answer.Frame> frames) {
    out.whole(frames.size());
    for (Answer.Frame frame : frames) {
      out.text(frame.className()).text(frame.method()).whole(frame.line());
    }
    return out;
  }

  private static List<Answer.Frame> frames(Source in) throws Garbled {
    List<Answer.Frame> frames = new ArrayList<>();
    for (int left = in.count(MAX_SHORT_LIST); left > 0; left--) {
      frames.add(new Answer.Frame(in.text(MAX_NAME_BYTES), in.text(MAX_NAME_BYTES), in.whole()));
    }
    return frames;
  }
}
