package optigrade.runner.wire;

import static optigrade.runner.wire.Source.MAX_SHORT_LIST;
import static optigrade.runner.wire.ValueCodec.MAX_NAME_BYTES;

import java.util.ArrayList;
import java.util.List;
import optigrade.runner.protocol.Answer;
import optigrade.runner.protocol.Exchange;
import optigrade.runner.protocol.Fault;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;

/** Events as bytes. Reading trusts nothing: it returns an event or throws {@link Garbled}. */
public final class EventCodec {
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
    answer(out, reply.answer()).texts(reply.modified()).whole(reply.log().size());
    for (Exchange exchange : reply.log()) {
      answer(out.name(exchange.part()).matrices(exchange.arguments()), exchange.result());
    }
    return out.text(reply.printed());
  }

  private static Reply reply(Source in) throws Garbled {
    Answer answer = answer(in);
    List<String> modified = in.texts(MAX_NAME_BYTES);
    List<Exchange> log = new ArrayList<>();
    for (int left = in.count(MAX_SHORT_LIST); left > 0; left--) {
      log.add(new Exchange(in.name(MAX_NAME_BYTES), in.matrices(), answer(in)));
    }
    return new Reply(answer, modified, log, in.text());
  }

  private static Sink answer(Sink out, Answer answer) {
    if (answer instanceof Fault a) {
      return frames(out.constant(Kind.FAULT).constant(a.cause()).text(a.detail()), a.frames());
    }
    return ValueCodec.write(out, (Value) answer);
  }

  private static Answer answer(Source in) throws Garbled {
    Kind kind = in.kind();
    return kind == Kind.FAULT
        ? new Fault(in.constant(Fault.Cause.values()), in.text(MAX_NAME_BYTES), frames(in))
        : ValueCodec.DATA_ONLY.read(in, kind, 0);
  }

  private static Sink frames(Sink out, List<Fault.Frame> frames) {
    out.whole(frames.size());
    for (Fault.Frame frame : frames) {
      out.text(frame.className()).text(frame.method()).whole(frame.line());
    }
    return out;
  }

  private static List<Fault.Frame> frames(Source in) throws Garbled {
    List<Fault.Frame> frames = new ArrayList<>();
    for (int left = in.count(MAX_SHORT_LIST); left > 0; left--) {
      frames.add(new Fault.Frame(in.text(MAX_NAME_BYTES), in.text(MAX_NAME_BYTES), in.whole()));
    }
    return frames;
  }
}
