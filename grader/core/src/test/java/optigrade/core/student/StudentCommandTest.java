package optigrade.core.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grade --help | 0 | Example:",
        "--version | 0 | optigrade 1.",
        "batch | 2 | Usage:",
        "grade --wacth | 2 | Did you mean \"--watch\"?",
        "grade --out | 2 | --out needs a value",
        "grade a b | 2 | not both a and b",
        "grade nowhere | 2 | nowhere is not a folder",
        "grade --recordings=none.zip | 2 | none.zip is missing"
      })
  void aCallThatGradesNothingSaysWhy(String call, int status, String message) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    assertThat(StudentCommand.run(List.of(call.split(" ", -1)), writer, writer)).isEqualTo(status);
    assertThat(output.toString()).contains(message);
  }
}
