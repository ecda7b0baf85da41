package optigrade.cli.gradebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import optigrade.cases.Course;
import optigrade.cases.Exercise;
import optigrade.cli.intake.Identity;
import optigrade.core.report.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** The files that a graded class is returned in. The same grades always give the same bytes. */
public final class Exports {
  private Exports() {}

  /**
   * Writes grades.csv, feedback.zip and, given a gradebook, gradebook.csv. Each student's report
   * must be in {@code out/submissions} already.
   *
   * @return what the instructor should know, such as who has no submission
   */
  public static List<String> write(
      Path out, Course course, List<Grade> unsorted, @Nullable Gradebook gradebook)
      throws IOException {
    List<Grade> grades =
        unsorted.stream()
            .sorted(
                Comparator.comparing(
                    (Grade grade) -> grade.who().folder(),
                    String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())))
            .toList();
    List<Identity> students = grades.stream().map(Grade::who).toList();
    AtomicFiles.write(out.resolve("grades.csv"), Csv.write(table(course, grades), true));
    JplagFolder.keepOnly(out, students);
    Path returned = out.resolve("gradebook.csv");
    if (gradebook == null) {
      FeedbackZip.write(out, students, Map.of());
      return Files.exists(returned)
          ? List.of(
              "gradebook.csv is from an earlier run. Give --gradebook to bring it up to date.")
          : List.of();
    }
    Gradebook.Filled filled = gradebook.fill(grades);
    AtomicFiles.write(returned, Csv.write(filled.rows(), gradebook.takesMark()));
    FeedbackZip.write(out, students, filled.participants());
    return filled.remarks();
  }

  private static List<List<String>> table(Course course, List<Grade> grades) {
    List<String> exercises = course.exercises().stream().map(Exercise::id).toList();
    List<String> header =
        new ArrayList<>(List.of("submission", "name", "id", "score", "max_score"));
    header.addAll(exercises);
    header.add("attention");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Grade grade : grades) {
      Identity who = grade.who();
      List<Object> row =
          new ArrayList<>(
              List.of(who.folder(), who.name(), who.id(), grade.score(), grade.maxScore()));
      exercises.forEach(id -> row.add(grade.points().getOrDefault(id, 0)));
      row.add(String.join(" ", grade.attention()));
      rows.add(row.stream().map(cell -> Csv.asText(cell.toString())).toList());
    }
    return rows;
  }
}
