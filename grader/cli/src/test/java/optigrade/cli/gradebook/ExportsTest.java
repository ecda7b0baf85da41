package optigrade.cli.gradebook;

import static optigrade.cli.gradebook.GradebookTest.grade;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import optigrade.cases.Course;
import optigrade.cases.CourseFile;
import optigrade.cli.intake.Identity.Platform;
import optigrade.cli.intake.Tree;
import optigrade.core.sources.SourceFile;
import optigrade.core.sources.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  private static final Course COURSE = CourseFile.builtIn();
  private static final Grade JOSE = grade(Platform.MOODLE, "José", "11", 6);
  private static final Grade FORMULA = grade(Platform.NONE, "=2*3", "", 0);

  @TempDir private Path out;

  private static void report(Path out, Grade grade, String text) throws IOException {
    new Tree().with("submissions/" + grade.who().folder() + "/report.html", text).writeTo(out);
  }

  private Map<String, String> feedback() throws IOException {
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(out.resolve("feedback.zip")))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  @Test
  void gradesOpenInExcelAndFeedbackGoesBackToMoodle() throws IOException {
    report(out, JOSE, "his");
    report(out, FORMULA, "theirs");

    Exports.write(out, COURSE, List.of(JOSE, FORMULA), null);

    assertThat(Files.readString(out.resolve("grades.csv")))
        .startsWith("\uFEFFsubmission,name,id,score,max_score,armijo,parabolic,")
        .contains("\r\n'=2*3,'=2*3,,0,100,0,", "\r\nJosé_11,José,11,6,100,6,0,");
    assertThat(feedback())
        .isEqualTo(
            Map.of(
                "José_11_assignsubmission_file/report.html", "his", "=2_3/report.html", "theirs"));
  }

  @Test
  void eachMemberOfAMoodleGroupGetsTheReport() throws IOException {
    Grade team = grade(Platform.MOODLE, "Team A", "9", 6);
    report(out, team, "ours");
    Path sheet =
        Files.writeString(
            out.resolve("sheet.csv"),
            "Identifier,Full name,Group,Grade\nParticipant 1,Ann_E,Team A,\nParticipant 2,Bob,Team A,\n");

    Exports.write(out, COURSE, List.of(team), Gradebook.read(sheet, null));

    assertThat(feedback())
        .containsOnlyKeys(
            "Ann E_1_assignsubmission_file_/report.html",
            "Bob_2_assignsubmission_file_/report.html");
  }

  @Test
  void aSecondRunGivesTheBytesOfAFirst(@TempDir Path fresh) throws IOException {
    report(out, JOSE, "before");
    report(out, FORMULA, "same");
    Exports.write(out, COURSE, List.of(JOSE, FORMULA), null);
    report(out, JOSE, "after!");
    Exports.write(out, COURSE, List.of(JOSE, FORMULA), null);

    report(fresh, JOSE, "after!");
    report(fresh, FORMULA, "same");
    Exports.write(fresh, COURSE, List.of(FORMULA, JOSE), null);

    assertThat(Tree.read(out).files())
        .usingRecursiveComparison()
        .isEqualTo(Tree.read(fresh).files());
    assertThat(feedback()).containsValues("after!", "same");
  }

  @Test
  void jplagsFolderFollowsTheClass(@TempDir Path merged) throws IOException {
    Grade ann = grade(Platform.NONE, "ann", "", 0);
    report(out, ann, "");
    JplagFolder.write(out, JOSE.who(), submission("Gone.java"));
    JplagFolder.write(out, ann.who(), submission("Old.java", "a/Vec.java"));

    JplagFolder.write(out, ann.who(), submission("x/a/Vec.java", "x/b/Vec.java"));
    Exports.write(out, COURSE, List.of(ann), null);
    JplagFolder.copy(out, merged, ann.who());

    for (Path folder : List.of(out, merged)) {
      assertThat(Tree.read(folder.resolve("jplag")).files())
          .containsOnlyKeys("ann/Vec.java", "ann/Vec~2.java");
      assertThat(folder.resolve("jplag/ann/Vec.java")).hasContent("// x/a/Vec.java");
    }
  }

  private static Submission submission(String... paths) {
    return new Submission(
        "", Stream.of(paths).map(path -> new SourceFile(path, "// " + path)).toList(), List.of());
  }
}
