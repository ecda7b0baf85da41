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
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import optigrade.api.Formula;
import optigrade.runner.protocol.Matrix;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final double[] NUMBERS = {0, -0.0, 1, -2.5, 1e-300, Double.NaN, -1 / 0.0};
  private static final String[] TEXTS = {"", "Armijo", "φ′(α) ≥ 0\n\0", "😀"};
  private static final String[] FORMULAS = {"x1", "exp(x1 - 1) + x2^2"};

  /** Builds values by reflection, so that a component which the codec forgets fails here. */
  private static Object any(Type type, Random random) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType list) {
      List<Object> items = new ArrayList<>();
      for (int left = random.nextInt(3); left > 0; left--) {
        items.add(any(list.getActualTypeArguments()[0], random));
      }
      return items;
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isEnum()) {
      return pick(raw.getEnumConstants(), random);
    }
    if (raw.isSealed()) {
      return any(pick(raw.getPermittedSubclasses(), random), random);
    }
    if (raw.isRecord()) {
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : raw.getRecordComponents()) {
        values.add(any(component.getGenericType(), random));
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

    assertThat(new RequestReader().read(RequestWriter.write(request))).isEqualTo(request);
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
  void aMatrixWithNoEntriesCannotClaimAHugeSide() {
    byte[] bytes = new Sink().whole(Integer.MAX_VALUE).whole(0).toBytes();

    assertThatThrownBy(() -> new Source(bytes).matrix()).isInstanceOf(Garbled.class);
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
