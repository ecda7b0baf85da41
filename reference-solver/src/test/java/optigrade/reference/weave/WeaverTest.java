package optigrade.reference.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import optigrade.core.course.Convention;
import optigrade.core.course.Exercise;
import optigrade.core.course.Json;
import optigrade.reference.References;
import optigrade.reference.mistakes.MistakenSolver;
import optigrade.reference.mistakes.Mistakes;
import optigrade.reference.mistakes.WovenMistakes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeaverTest {
  private static final String SOURCE =
      """
      package optigrade.reference.weave;

      public final class Sum implements java.util.function.IntUnaryOperator {
        private final int offset;

        public Sum(int offset) {
          this.offset = offset;
        }

        public int applyAsInt(int n) {
          if (n < 0) {
            return 0; // n + offset would be negative
          }
          int sum = twice(n)
              + offset;
          sum++;
          return sum;
        }

        private static int twice(int n) {
          return 2 * n;
        }
      }
      """;

  private static final Exercise ARMIJO = References.exercise("Armijo", List.of());

  @TempDir Path folder;

  private static String mistake(String id, String rest) {
    return "[[mistake]]\nid='%s'\nproblem='p'\nevidence='e'\nnext='n'\nin=['Sum']\n%s\n"
        .formatted(id, rest);
  }

  private Mistakes weave(String... tables) throws IOException {
    Files.writeString(folder.resolve("Sum.java"), SOURCE);
    Files.writeString(folder.resolve("mistakes.toml"), String.join("\n", tables));
    Weaver.weave(folder, folder);
    return under(ARMIJO);
  }

  private Mistakes under(Exercise exercise) throws IOException {
    String stored = Files.readString(folder.resolve("optigrade/reference/woven/Sum.json"));
    return Json.read(stored, WovenMistakes.class).under(exercise, List.of());
  }

  private int answer(Mistakes mistakes, int n, String... forms) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass(Mistakes.PACKAGE + ".Sum");
      Object solver = type.getConstructor(int.class).newInstance(100);
      for (String form : forms) {
        ((boolean[]) type.getField(Mistakes.SWITCHES).get(solver))[mistakes.forms().indexOf(form)] =
            true;
      }
      return ((IntUnaryOperator) solver).applyAsInt(n);
    }
  }

  @Test
  void editsApplyAloneAndTogether() throws Exception {
    Mistakes sum =
        weave(
            mistake("thrice", "edits=[['[[2]]*n', '3']]"),
            mistake("no-offset", "edits=[['+ [[offset]];', '0']]"),
            mistake("subtracted", "edits=[['twice(n) + offset', '${twice(n)} - ${offset}']]"),
            mistake("scaled", "edits=[['twice(n) + offset', 'ten() * $old']]"),
            mistake("shifted", "edits=[['n', '$old + 1', 'everywhere']]"),
            mistake("unguarded", "edits=[['if (n < 0) { return 0; }', '']]"),
            mistake(
                "stale", "edits=[['sum++;', 'first = sum; $old'], ['return [[sum]]', 'first']]"),
            "[[helper]]\nin=['Sum']\ncode='int ten() { return 10; }'",
            "[[helper]]\nin=['Sum']\nbefore='sum++;'\ncode='int first = 0;'");
    assertThat(answer(sum, 5)).isEqualTo(111);
    assertThat(answer(sum, 5, "thrice")).isEqualTo(116);
    assertThat(answer(sum, 5, "scaled")).isEqualTo(1101);
    assertThat(answer(sum, 5, "scaled", "subtracted")).isEqualTo(-899);
    assertThat(answer(sum, 5, "scaled", "subtracted", "no-offset", "thrice")).isEqualTo(151);
    assertThat(answer(sum, 5, "stale")).isEqualTo(110);
    assertThat(answer(sum, -1, "shifted")).isEqualTo(103);
    assertThat(answer(sum, -5)).isZero();
    assertThat(answer(sum, -5, "unguarded")).isEqualTo(91);
  }

  @Test
  void listedFormsCombineAndOthersAreRareOrGuards() throws IOException {
    String edit = "edits=[['sum++;', '']]";
    Mistakes sum =
        weave(
            mistake("a", "forms=[{name='x', %s}, {name='y', %s}]".formatted(edit, edit)),
            mistake("b", edit),
            mistake("c", edit),
            mistake("d", "guard='sign'\n" + edit),
            mistake("message-only", ""),
            "[[alternative]]\nid='fine'\nin=['Sum']\n" + edit,
            "[[combine]]\nin=['Sum']\ngroups=[{core=['a']}, {core=['b']}]");
    assertThat(sum.variants())
        .extracting(variant -> String.join(" ", variant.names()))
        .containsExactly(
            "a/x", "a/y", "b", "c", "d", "a/x b", "a/y b", "a/x d", "a/y d", "b d", "c d",
            "a/x b d", "a/y b d");
    assertThat(sum.variants().get(7))
        .extracting(MistakenSolver::ids, MistakenSolver::guards, MistakenSolver::core)
        .containsExactly(List.of("a", "d"), Set.of("sign"), true);
    assertThat(sum.right()).containsExactly("fine");
    assertThat(sum.messages()).containsOnlyKeys("a", "b", "c", "d", "message-only");
  }

  @Test
  void aMistakeThatNamesNoClassBelongsToThoseThatListIt() throws IOException {
    String shared = mistake("shared", "edits=[['sum++;', '']]").replace("in=['Sum']", "");
    Mistakes sum = weave(shared, "[[combine]]\nin=['Sum']\ngroups=[{core=['shared']}]");
    assertThat(sum.variants()).extracting(MistakenSolver::ids).containsExactly(List.of("shared"));
    assertThat(sum.messages()).containsOnlyKeys("shared");
    assertThatThrownBy(() -> weave(shared)).hasMessageContaining("shared: it needs `in`");
  }

  @Test
  void whenLimitsAnEntryToSomeConventions() throws IOException {
    String edit = "edits=[['sum++;', '']]";
    Mistakes usual =
        weave(
            mistake(
                "a",
                "forms=[{name='x', when='shrink=0.5', %s}, {name='y', %s}]".formatted(edit, edit)),
            mistake("b", "when='shrink!=0.5 fit=midpoint'\n" + edit),
            mistake("c", edit),
            "[[alternative]]\nid='fine'\nin=['Sum']\nwhen='shrink=0.8'\n" + edit,
            "[[combine]]\nin=['Sum']\nwhen='shrink=0.8'\ngroups=[{core=['a']}, {core=['b']}]",
            "[[combine]]\nin=['Sum']\nwhen='shrink=0.5'\ngroups=[{core=['a']}]");
    Mistakes other = under(ARMIJO.with(Convention.withKey("shrink").orElseThrow(), "0.8"));

    assertThat(usual.variants())
        .extracting(variant -> String.join(" ", variant.names()))
        .containsExactly("a/x", "a/y", "c");
    assertThat(usual.right()).isEmpty();
    assertThat(usual.messages()).containsOnlyKeys("a", "c");
    assertThat(other.variants())
        .extracting(variant -> String.join(" ", variant.names()))
        .containsExactly("a/y", "b", "c", "a/y b");
    assertThat(other.right()).containsExactly("fine");
    assertThat(other.messages()).containsOnlyKeys("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          edits=[['3 * n', '1']]                 | bad in Sum: `3 * n` matches nothing
          edits=[['sum', '1']]                   | bad in Sum: `sum` matches 2 times
          edits=[['+ offset', '1']]              | bad in Sum: `+ offset` is not a whole expression
          edits=[['2 * n', 'm']]                 | bad in Sum: cannot find symbol
          edits=[['2 * n']]                      | bad in Sum: an edit is [old, new]
          edits=[['sum++; return sum;', '$old']] | it partly overlaps bad in Sum
          forms=[{edits=[]}, {edits=[]}]         | bad in Sum: each of its forms needs a name
          forms=[{in=['Sun'], edits=[]}]         | Sun: 0 source files
          forms=[{when='slope', edits=[]}]       | bad in Sum: `when` takes conditions
          edit=[]                                | Unrecognized field "edit"
          """)
  void aFaultNamesItsEntry(String keys, String message) {
    String good = "edits=[['int sum = twice(n) + offset; sum++;', '$old']]";
    assertThatThrownBy(
            () ->
                weave(
                    mistake("good", keys.contains("$old") ? good : "edits=[['2 * n', '$old']]"),
                    mistake("bad", keys)))
        .isInstanceOf(WeaveError.class)
        .hasMessageContaining(message);
  }
}
