package optigrade.cli.intake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Three students' projects, handed in as untidily as people do, in each layout of a download. */
enum MadeUpClass {
  FOLDERS("class", "José Núñez", "Zoë Example", "ann"),
  ARCHIVES("class", "José Núñez", "Zoë Example", "ann"),
  GITHUB_CLASSROOM("lab-submissions", "lab-jose", "lab-mary-ann", "lab-ann"),
  CLASSROOM_50(
      "opt-lab_submissions_2026_10_01_T_09_30_00",
      "opt-lab-jose",
      "opt-lab-mary-ann",
      "opt-lab-ann"),
  MOODLE_FOLDERS("OPT-Lab-77", "José Núñez_11", "Ann Example_12", "Ann Example_13"),
  MOODLE_FLAT("OPT-Lab-77", "José Núñez_11", "Ann Example_12", "Ann Example_13"),
  CANVAS("submissions", "núñezjosé_11", "exampleann_12", "exampleann_13"),
  BLACKBOARD("gradebook_OPT_Lab_2026-10-06-09-00-00", "jose", "mary-ann", "ann"),
  BRIGHTSPACE(
      "Lab Download Oct 6, 2026 900 AM", "José Núñez_11", "Zoë Example_12", "Ann Example_13"),
  ILIAS("Lab", "Nunez_Jose_jose_11", "Example_Zoe_mary-ann_12", "Example_Ann_ann_13"),
  GRADESCOPE("assignment_1_export", "submission_11", "submission_12", "submission_13");

  private final String name;
  private final String first;
  private final String second;
  private final String third;

  MadeUpClass(String name, String first, String second, String third) {
    this.name = name;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** Returns what the download is called. */
  String downloadName() {
    return name;
  }

  /** Returns the students' folders in the output, in the order of their projects. */
  List<String> folders() {
    return List.of(first, second, third);
  }

  /** Returns the download of three projects. */
  public Tree of(List<Tree> projects) throws IOException {
    Tree loose = projects.get(0).loose().savedAs(StandardCharsets.UTF_16LE, "\uFEFF", "\r\n");
    Tree littered =
        new Tree()
            .with("Lab 1/", projects.get(1).savedAs(StandardCharsets.UTF_8, "\uFEFF", "\r"))
            .with("Lab 1/.git/HEAD", "ref: refs/heads/main")
            .with("Lab 1/target/classes/student/Armijo.java", "stale")
            .with("__MACOSX/Lab 1/._Armijo.java", new byte[] {0, 5, 22, 7});
    byte[] nested = new Tree().with("Lösung.zip", littered.zip()).zip("IBM437");
    byte[] tar = new Tree().with("./lab/", projects.get(2)).tarGz();
    Tree download = new Tree().with(".DS_Store", "");
    return switch (this) {
      case ARCHIVES ->
          download
              .with(first + ".zip", loose.zip())
              .with(second + ".zip", nested)
              .with(third + ".tar.gz", tar);
      case FOLDERS, GITHUB_CLASSROOM, CLASSROOM_50 ->
          download
              .with(first + "/", loose)
              .with(second + "/", littered)
              .with(third + "/", projects.get(2));
      case MOODLE_FOLDERS ->
          download
              .with(first + "_assignsubmission_file/", loose)
              .with(first + "_assignsubmission_onlinetext/onlinetext.html", "<p>Sorry</p>")
              .with(second + "_assignsubmission_file_/lab.zip", nested)
              .with(third + "_assignsubmission_file/lab.tar.gz", tar);
      case MOODLE_FLAT ->
          download
              .with(first + "_assignsubmission_file_", loose)
              .with(second + "_assignsubmission_file_my_lab.zip", nested)
              .with(third + "_assignsubmission_file_lab.tar.gz", tar);
      case BLACKBOARD ->
          download
              .with("Lab_1_jose_attempt_2026-10-05-14-12-33_", loose)
              .with("Lab_1_jose_attempt_2026-10-05-14-12-33.txt", "Name: José Núñez (jose)\n")
              .with("Lab_1_mary-ann_attempt_2026-10-04-23-00-00_lab.tar.gz", tar)
              .with("Lab_1_mary-ann_attempt_2026-10-05-08-00-00_lab.zip", nested)
              .with("Lab_1_ann_attempt_2026-10-05-08-00-00_lab.tar.gz", tar);
      case BRIGHTSPACE ->
          download
              .with("index.html", "")
              .with("11-7 - José Núñez - Oct 5, 2026 212 PM/", loose)
              .with("12-7 - Zoë Example - Oct 5, 2026 926 AM/lab.tar.gz", tar)
              .with("12-7 - Zoë Example - Oct 5, 2026 1005 AM/lab.zip", nested)
              .with("13-7 - Ann Example - Oct 5, 2026 800 AM - lab.tar.gz", tar);
      case ILIAS ->
          download
              .with("Lab.xlsx", "")
              .with("Abgaben/" + first + "/", loose)
              .with("Abgaben/" + second + "/Verspaetete Abgabe - lab.zip", nested)
              .with("Abgaben/" + third + "/lab.tar.gz", tar);
      case GRADESCOPE ->
          download
              .with(first + "/", loose)
              .with(second + "/", littered)
              .with(third + "/", projects.get(2))
              .with(
                  "submission_metadata.yml",
                  """
                  submission_11: {":submitters": [{":name": José, ":sid": s1}]}
                  submission_12: {":submitters": [{":name": Zoë, ":sid": s2}]}
                  submission_13: {":submitters": [{":name": Ann, ":sid": s3}]}
                  """);
      case CANVAS -> {
        int attachment = 500;
        for (Map.Entry<String, byte[]> file : loose.files().entrySet()) {
          download.with(
              first + "_" + attachment++ + "_" + file.getKey().replace(".", "-1."),
              file.getValue());
        }
        yield download
            .with(second.replace("_", "_LATE_") + "_600_lab_1_2_final.zip", nested)
            .with(third + "_601_lab.tar-1.gz", tar);
      }
    };
  }
}
