package optigrade.runner.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import optigrade.api.Formula;
import optigrade.api.LineSearch;
import optigrade.runner.protocol.Call;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.protocol.Reply;
import optigrade.runner.protocol.Value;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final double[] NUMBERS = {0, -0.0, 1, -2.5, 1e-300, Double.NaN, -1 / 0.0};
  private static final String[] TEXTS = {"", "Armijo", "φ′(α) ≥ 0\n\0", "😀"};
  private static final String[] FORMULAS = {"x1", "exp(x1 - 1) + x2^2"};

  private static final Class<?>[] DATA = {
    Value.Scalar.class,
    Value.Numbers.class,
    Value.Word.class,
    Value.Points.class,
    Value.Items.class,
    Value.Fields.class
  };

  private static Object any(Class<?> type, Random random) throws ReflectiveOperationException {
    return any(type, random, type == Request.Perform.class, 0);
  }

  /** Builds values by reflection, so that a component which the codec forgets fails here. */
  private static Object any(Type type, Random random, boolean request, int depth)
      throws ReflectiveOperationException {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      List<Object> items = new ArrayList<>();
      for (int left = random.nextInt(3); left > 0; left--) {
        items.add(any(list.getActualTypeArguments()[0], random, request, depth));
      }
      return items;
    }
    if (!(type instanceof Class<?> raw)) {
      return LineSearch.class;
    }
    if (raw.isEnum()) {
      return pick(raw.getEnumConstants(), random);
    }
    if (raw == Call.class) {
      return any(Call.Plain.class, random, request, depth);
    }
    if (raw == Value.Fields.class) {
      Value inner = (Value) any(Value.class, random, request, depth + 1);
      return new Value.Fields(pick(TEXTS, random), List.of(pick(TEXTS, random)), List.of(inner));
    }
    if (raw.isSealed()) {
      Class<?>[] kinds = raw == Value.class && !request ? DATA : raw.getPermittedSubclasses();
      return any(depth > 7 ? Value.Scalar.class : pick(kinds, random), random, request, depth);
    }
    if (raw.isRecord()) {
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : raw.getRecordComponents()) {
        values.add(any(component.getGenericType(), random, request, depth + 1));
      }
      Class<?>[] types =
          Stream.of(raw.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      return raw.getConstructor(types).newInstance(values.toArray());
    }
    return switch (raw.getSimpleName()) {
      case "int" -> random.nextInt();
      case "long" -> random.nextLong();
      case "boolean" -> random.nextBoolean();
      case "double", "Double" -> NUMBERS[random.nextInt(NUMBERS.length)];
      case "String" -> pick(TEXTS, random);
      case "Formula" -> Formula.of(pick(FORMULAS, random));
      case "Matrix" -> {
        int rows = random.nextInt(4);
        int columns = random.nextInt(4);
        yield new Matrix(rows, columns, random.doubles((long) rows * columns).toArray());
      }
      default -> throw new IllegalArgumentException("No way to make a " + raw);
    };
  }

  private static <T> T pick(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  @Property(tries = 300, seed = "1")
  void everyRequestComesBack(@ForAll long seed) throws Exception {
    Request request = (Request) any(Request.Perform.class, new Random(seed));

    assertThat(new RequestCodec().read(RequestCodec.write(request))).isEqualTo(request);
  }

  @Property(tries = 300, seed = "2")
  void everyEventComesBack(@ForAll long seed) throws Exception {
    Event event = (Event) any(Event.class, new Random(seed));

    assertThat(EventCodec.read(EventCodec.write(event))).isEqualTo(event);
  }

  @Property(tries = 1000, seed = "3")
  void aDamagedEventIsReadOrRefusedAndNothingElse(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    byte[] bytes = EventCodec.write((Event) any(Event.Answered.class, random));
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) pick(new Integer[] {0, 1, 127, 128, 255}, random).intValue();
    }

    Throwable thrown = catchThrowable(() -> EventCodec.read(bytes));

    assertThat(thrown == null || thrown instanceof Garbled).as("threw %s", thrown).isTrue();
  }

  @Property(tries = 100, seed = "4")
  void anEventOfAnyOtherLengthIsRefused(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    byte[] bytes = EventCodec.write((Event) any(Event.class, random));

    assertThatThrownBy(() -> EventCodec.read(Arrays.copyOf(bytes, random.nextInt(bytes.length))))
        .isInstanceOf(Garbled.class);
    assertThatThrownBy(() -> EventCodec.read(Arrays.copyOf(bytes, bytes.length + 1)))
        .isInstanceOf(Garbled.class);
  }

  @Test
  void aChildCanSendNoFormulaAndNoEndlessNesting() {
    Value deep = new Value.Scalar(0);
    for (int i = 0; i < 100; i++) {
      deep = new Value.Items(List.of(deep));
    }
    for (Value value : List.of(Value.of(Formula.of("x1")), deep)) {
      byte[] bytes = EventCodec.write(new Event.Answered(Reply.of(value), 0));
      assertThatThrownBy(() -> EventCodec.read(bytes)).isInstanceOf(Garbled.class);
    }
  }

  @Test
  void aMatrixWithNoEntriesCannotClaimAHugeSide() {
    byte[] bytes = new Sink().whole(Integer.MAX_VALUE).whole(0).toBytes();

    assertThatThrownBy(() -> new Source(bytes).matrix()).isInstanceOf(Garbled.class);
  }

  @Test
  void aSmallEventCannotStandForAHugeText() {
    Value word = new Value.Word("w".repeat(4000));
    Value words = new Value.Items(Collections.nCopies(5000, word));
    byte[] bytes = EventCodec.write(new Event.Answered(Reply.of(words), 0));

    assertThat(bytes.length).isLessThan(40_000);
    assertThatThrownBy(() -> EventCodec.read(bytes)).hasMessageContaining("repeated names");
  }

  @Property(tries = 200, seed = "5")
  void framesAreFoundAmongAnyOtherBytes(
      @ForAll @Size(max = 40) byte[] noise,
      @ForAll @Size(max = 40) byte[] body,
      @ForAll @IntRange(max = Frames.TOKEN_BYTES - 1) int falseStart)
      throws IOException {
    byte[] token = Frames.token(new Random(falseStart));
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int i = 0; i < 2; i++) {
      stream.write(noise);
      stream.write(token, 0, falseStart);
      stream.write(Frames.wrap(token, body));
    }
    Frames frames = new Frames(new ByteArrayInputStream(stream.toByteArray()), token);

    assertThat(frames.next()).isEqualTo(body);
    assertThat(frames.next()).isEqualTo(body);
    assertThat(frames.next()).isNull();
  }

  @Test
  void aFrameUnderAnotherTokenIsJustText() throws IOException {
    byte[] forged =
        Frames.wrap(Frames.token(new Random(1)), "pass".getBytes(StandardCharsets.UTF_8));
    Frames frames = new Frames(new ByteArrayInputStream(forged), Frames.token(new Random(2)));

    assertThat(frames.next()).isNull();
    assertThat(frames.takeStray()).endsWith("pass");
  }

  @Test
  void aFrameThatIsTooLongIsRefusedUnread() {
    byte[] token = Frames.token(new Random(1));
    byte[] frame = Frames.wrap(token, new byte[0]);
    frame[Frames.TOKEN_BYTES] = 0x7F;

    assertThatThrownBy(() -> new Frames(new ByteArrayInputStream(frame), token).next())
        .isInstanceOf(Garbled.class);
  }
}
