package optigrade.core.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTextTest {
  private static Course read(String text) {
    return CourseFile.read("c.toml", text, warning -> {});
  }

  @Test
  void theWrittenFileMeansTheBuiltInCourseAndShowsEveryChoice() {
    String text = CourseText.builtIn();

    assertThat(read(text)).isEqualTo(CourseFile.builtIn());
    for (Exercise exercise : Catalogue.exercises()) {
      assertThat(text).contains(exercise.id() + ".points = " + exercise.points());
      for (Convention convention : Catalogue.conventions(exercise.id())) {
        assertThat(text.lines())
            .filteredOn(line -> line.startsWith("# " + exercise.id() + "." + convention.key()))
            .singleElement()
            .matches(line -> convention.words().stream().allMatch(line::contains));
      }
    }
  }

  @Test
  void allItsChoicesCanBeMadeAtOnce() {
    Course course = read(CourseText.builtIn().replaceAll("(?m)^#", ""));

    assertThat(course.exercises())
        .hasSameSizeAs(Catalogue.exercises())
        .allSatisfy(
            one -> assertThat(one.ungraded()).hasSameElementsAs(Catalogue.optionalGuards(one)));
  }

  @Tag("acceptance")
  @Test
  void anyOneLineCanBeUncommented() {
    List<String> lines = CourseText.builtIn().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("# ")) {
        List<String> edited = new ArrayList<>(lines);
        edited.set(i, lines.get(i).substring(2));
        assertThat(read(String.join("\n", edited)).exercises())
            .as(lines.get(i))
            .hasSizeBetween(15, 16);
      }
    }
  }

  @Test
  void choicesAreReadBackAndASolutionsTextStaysInItsComment() {
    List<Exercise> chosen =
        read("""
                format = 1
                [exercises]
                armijo = { shrink = "2/3", ungraded = ["descent"] }
                wolfe = { max-step = 1e20 }
                descent-loop = { restart = 7 }
                """)
            .exercises();
    String hostile = "a\nformat = 2\u0000\r";
    List<CourseText.Entry> entries =
        chosen.stream()
            .map(
                one ->
                    new CourseText.Entry(
                        one,
                        true,
                        List.of(new CourseText.Remark(hostile, "")),
                        Map.of("descent", hostile)))
            .toList();

    Course course = read(CourseText.from(hostile, Course.Language.PYTHON, entries));

    assertThat(course.exercises()).isEqualTo(chosen);
    assertThat(course).isEqualTo(CourseText.course(Course.Language.PYTHON, chosen));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          armijo.shrnk = 0.8               | Did you mean "shrink"?
          armijo.shrink = 0.99             | a number from 0.1 to 0.95
          wolfe.curvature = "stong"        | Did you mean "strong"?
          descent-loop.restart = "powel"   | Did you mean "powell"?
          descent-loop.restart = 21        | a whole number from 2 to 20
          descent-loop.restart = "often"   | dimension, never, powell, or a whole number from 2 to 20
          penalty.weight = "1/2eta"        | Did you mean "1/
          armijo.ungraded = ["decent"]     | Did you mean "descent"?
          armijo.ungraded = "descent"      | a list in square brackets
          descent-loop.ungraded = ["steps"] | is always graded. These can be left out: uphill
          dfp.shrink = 0.8                 | unknown key
          amrijo.shrink = 0.8              | Did you mean "armijo"?
          """)
  void aWrongChoiceIsRefusedWithItsLineAndTheNearestOne(String line, String advice) {
    assertThatThrownBy(() -> read("format = 1\n[exercises]\nsr1 = 5\n" + line + "\n"))
        .isInstanceOf(UnusableInput.class)
        .hasMessageStartingWith("c.toml:4: ")
        .hasMessageContaining(advice);
  }
}
