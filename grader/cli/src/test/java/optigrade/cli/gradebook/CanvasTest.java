package optigrade.cli.gradebook;

import static optigrade.cli.gradebook.Returned.download;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import optigrade.cli.intake.Identity;
import optigrade.cli.intake.Tree;
import optigrade.core.course.Json;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanvasTest {
  @TempDir private Path scratch;

  private static final String SHEET =
      """
      Student,ID,Section,Lab 1 (501)
      "Example, Ann",12,A,
      "Sample, Bob",1,A,
      "Third, Cy",912,A,
      """;

  @ParameterizedTest
  @CsvSource({
    "team_1_12_912_lab.zip, team_1, 12",
    "team_1_LATE_12_912_lab.zip, team_1_12, 12",
    "team_1_12_913_2_lab.zip, team_1, 12",
    "team_912_12_5000_lab.zip, team_912, 12",
    "exampleann_12_912_1_lab.zip, exampleann_12, 12",
    "exampleann_12_912_2026_lab.zip, exampleann_12, 12",
    "exampleann_12_912_4711_lab.zip, exampleann_12, 912",
    "annexample_12_912_1_lab.zip, annexample_12, 12",
    "team_12_912_01_lab.zip, team_12, 12",
    "team_12_913_1_lab.zip, team_12, 12",
    "7_12_912_lab.zip, 7_12, 12"
  })
  void theGradeReachesTheUserAndTheReportKeepsItsName(String file, String folder, String guess)
      throws IOException {
    Returned run = new Returned(scratch, download(file, 80));

    assertThat(run.cells(SHEET, "Lab")).containsExactly("80", "", "");
    assertThat(run.folders()).containsExactly(folder);
    assertThat(run.students().get(0).id()).isEqualTo(guess);
    assertThat(run.feedback()).containsOnlyKeys(file);
    assertThat(Returned.unzip(run.feedback().get(file))).isEqualTo(Map.of("report.html", "<p>80"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"team_12_912_1_lab.zip", "team_1_77_913_lab.zip"})
  void aNameThatStillReadsTwoWaysFillsNoCell(String file) throws IOException {
    Returned run = new Returned(scratch, download(file, 80));

    assertThat(run.cells(SHEET, "Lab")).containsOnly("");
    assertThat(run.grades().get(0).score()).isEqualTo(80);
    assertThat(run.remarks()).contains("it is not clear how to assign team_1");
  }

  @ParameterizedTest
  @CsvSource({"team,1,12,''", "samplebob,1,12,80", "team,1,5000,80"})
  void aNameAsReleaseOneStoredItIsReadBothWays(String name, String id, String next, String bobs)
      throws IOException {
    String folder = name + "_" + id;
    Identity who =
        new Identity(folder, name, Identity.Platform.CANVAS, id, folder + "_" + next + "_");
    Returned run = new Returned(scratch, download("exampleann_12_912_lab.zip", 0));
    run.grades().set(0, new Grade(who, 80, 100, Map.of(), List.of(), false));

    assertThat(run.cells(SHEET, "Lab")).containsExactly("", bobs, "");
  }

  @Test
  void theOtherFilesSettleAReading() throws IOException {
    Returned run =
        new Returned(
            scratch,
            download(
                "team_1_12_3_Armijo.java", 80,
                "team_1_12_4_notes.pdf", 0,
                "team_2_1_915_lab.zip", 60,
                "lab_1_912_916_lab.zip", 40));

    assertThat(run.cells(SHEET, "Lab")).containsExactly("80", "60", "40");
    assertThat(run.students()).extracting(Identity::id).containsExactly("912", "12", "1");
    assertThat(run.feedback()).containsKey("team_1_12_3_Armijo.java");
  }

  @Test
  void seededClassesOfPeopleAndGroupsNeverGetAnothersGrade() throws IOException {
    Random random = new Random(1);
    List<String> files =
        List.of("lab.zip", "1_lab.zip", "2026_10_lab.zip", "Armijo.java", "77_Armijo.java");
    for (int round = 0; round < 40; round++) {
      boolean groups = random.nextBoolean();
      StringBuilder sheet = new StringBuilder("Student,ID,Section,Lab (5)\n");
      Tree download = new Tree();
      List<String> expected = new ArrayList<>();
      for (int user = 1; user <= 6; user++) {
        String name = "name" + (char) ('a' + user);
        sheet.append(name).append(',').append(user).append(",A,\n");
        String prefix = groups ? "team_" + (7 - user) : name;
        String late = random.nextInt(4) == 0 ? "_LATE" : "";
        String file = files.get(random.nextInt(files.size()));
        download.with(
            "", download(prefix + late + "_" + user + "_" + (900 + user) + "_" + file, 10 * user));
        expected.add(Integer.toString(10 * user));
      }

      assertThat(new Returned(scratch, download).cells(sheet.toString(), "Lab"))
          .as("%s", download.files().keySet())
          .isEqualTo(expected);
    }
  }

  @Test
  void aSourceGetsTheReportAsTextWithItsAdjustment() throws IOException {
    Returned run = new Returned(scratch, download("exampleann_12_912_Armijo.java", 80));
    run.grades()
        .replaceAll(g -> g.with("", new Grade.Total(BigDecimal.TEN, false, List.of("Late: 10"))));

    assertThat(run.feedback())
        .isEqualTo(
            Map.of(
                "exampleann_12_912_Armijo.java",
                "Report for exampleann\nScore: 80/100\nScore after your instructor's adjustments: 10/100\nLate: 10\n"));
  }

  @Test
  void aScriptGetsTextAndANotebookGetsANotebook() throws IOException {
    Returned run =
        new Returned(
            scratch,
            download("ann_1_911_bfgs.py", 0, "bob_2_912_bfgs.m", 0, "cy_3_913_lab.ipynb", 0));

    assertThat(run.feedback().get("ann_1_911_bfgs.py")).startsWith("Report for ann\n");
    assertThat(run.feedback().get("bob_2_912_bfgs.m")).startsWith("Report for bob\n");
    JsonNode notebook = Json.read(run.feedback().get("cy_3_913_lab.ipynb"), JsonNode.class);
    assertThat(notebook.at("/cells/0/cell_type").asText()).isEqualTo("raw");
    assertThat(notebook.at("/cells/0/source").asText()).startsWith("Report for cy\n");
    assertThat(run.remarks()).doesNotContain("by hand");
  }

  @Test
  void aTarGetsATarAndWhatCannotArriveIsListed() throws IOException {
    Tree download =
        download("samplebob_1_text.html", 0, "thirdcy_912_914_lab.pdf", 0)
            .with("exampleann_12_913_lab.tar-1.gz", download("Armijo.java", 80).tarGz());
    Returned run = new Returned(scratch, download);

    byte[] bytes =
        run.feedback().get("exampleann_12_913_lab.tar-1.gz").getBytes(StandardCharsets.ISO_8859_1);
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes)))) {
      assertThat(tar.getNextEntry().getName()).isEqualTo("report.html");
      assertThat(tar.readAllBytes()).asString().isEqualTo("<p>80");
    }
    assertThat(run.remarks()).contains("by hand: samplebob_1; thirdcy_912.");
  }

  @Test
  void aLongFileNameKeepsItsNumbers() throws IOException {
    Returned run =
        new Returned(scratch, download("exampleann_12345_912345_" + "ö".repeat(110) + ".zip", 80));

    assertThat(run.feedback().keySet())
        .singleElement()
        .asString()
        .startsWith("exampleann_12345_912345_ö")
        .endsWith(".zip");
  }

  @Test
  void onlyThisAssignmentGoesBack() throws IOException {
    Returned run = new Returned(scratch, download("exampleann_12_912_lab.zip", 80));
    Path file =
        Files.writeString(
            scratch.resolve("export.csv"),
            """
            Student,ID,SIS Login ID,Section,Notes,Quiz (502),Lab 1 (501),Final Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,5,20,(read only)
            "Example, Ann",12,ann,A,keen,3,,60
            """);

    run.cells(Gradebook.read(file, "501"), "Lab");

    assertThat(run.text())
        .isEqualToNormalizingNewlines(
            """
            Student,ID,SIS Login ID,Section,Lab 1 (501)
            "    Points Possible",,,,20
            "Example, Ann",12,ann,A,16
            """);
  }
}
