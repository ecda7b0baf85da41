package optigrade.core.language.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import optigrade.runner.protocol.Matrix;
import optigrade.runner.wire.Garbled;
import org.junit.jupiter.api.Test;

class DatumCodecTest {
  @Provide
  Arbitrary<List<Datum>> messages() {
    Arbitrary<Double> numbers =
        Arbitraries.oneOf(
            Arbitraries.longs().map(Double::longBitsToDouble),
            Arbitraries.of(-0.0, Double.NEGATIVE_INFINITY, 3.0));
    Arbitrary<String> texts =
        Arbitraries.strings()
            .withChars("az α😀\n\0".toCharArray())
            .ofMaxLength(9)
            .map(text -> new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
    Arbitrary<Matrix> matrices =
        Combinators.combine(
                Arbitraries.integers().between(0, 3), Arbitraries.integers().between(0, 3))
            .flatAs(
                (rows, columns) ->
                    numbers
                        .array(double[].class)
                        .ofSize(rows * columns)
                        .map(entries -> new Matrix(rows, columns, entries)));
    Arbitrary<Datum> plain =
        Arbitraries.oneOf(
            Arbitraries.just(new Datum.Nothing()),
            numbers.map(Datum.Real::new),
            texts.map(Datum.Text::new),
            matrices.map(Datum.Grid::new),
            matrices.map(matrix -> new Datum.Vector(Matrix.column(matrix.entries()))),
            Combinators.combine(Arbitraries.integers(), texts).as(Datum.Other::new));
    return Arbitraries.recursive(
            () -> plain,
            inner -> Arbitraries.oneOf(plain, inner.list().ofMaxSize(3).map(Datum.Items::new)),
            3)
        .list()
        .ofMaxSize(4);
  }

  @Property(tries = 300)
  void whatARunnerCanSendIsReadAsItWasWritten(@ForAll("messages") List<Datum> message)
      throws Garbled {
    assertThat(DatumCodec.read(DatumCodec.write(message))).isEqualTo(message);
  }

  @Property(tries = 300)
  void aMessageThatIsCutOrGoesOnIsGarbled(
      @ForAll("messages") List<Datum> message, @ForAll long where) {
    byte[] bytes = DatumCodec.write(message);

    for (int length : new int[] {Math.floorMod(where, bytes.length), bytes.length + 1}) {
      assertThatThrownBy(() -> DatumCodec.read(Arrays.copyOf(bytes, length)))
          .isInstanceOf(Garbled.class);
    }
  }

  @Provide
  Arbitrary<Double> counts() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-2, 14).map(Integer::doubleValue),
        Arbitraries.of(0.5, Double.NaN, 1e300, 65_536.0, 4e9, (double) Integer.MAX_VALUE));
  }

  @Property(tries = 1000)
  void aWrongNumberGivesDataOfTheSameSizeOrIsGarbled(
      @ForAll("messages") List<Datum> message,
      @ForAll long where,
      @ForAll("counts") double number) {
    ByteBuffer bytes = ByteBuffer.wrap(DatumCodec.write(message)).order(ByteOrder.LITTLE_ENDIAN);
    int numbers = 1 + (int) bytes.getDouble(0);
    bytes.putDouble(Double.BYTES * Math.floorMod(where, numbers), number);
    try {
      byte[] again = DatumCodec.write(DatumCodec.read(bytes.array()));

      assertThat(Arrays.copyOf(again, Double.BYTES))
          .isEqualTo(Arrays.copyOf(bytes.array(), Double.BYTES));
    } catch (Garbled e) {
      assertThat(e).hasMessageMatching("[A-Z].*");
    }
  }

  @Test
  void aRunnerCannotSendFunctionsOrEndlessDepth() {
    Datum deep = new Datum.Nothing();
    for (int i = 0; i < 20; i++) {
      deep = Datum.list(deep);
    }
    for (Datum datum : List.of(deep, new Datum.Given(1), new Datum.Callback(1, List.of()))) {
      assertThatThrownBy(() -> DatumCodec.read(DatumCodec.write(List.of(datum))))
          .isInstanceOf(Garbled.class);
    }
  }
}
