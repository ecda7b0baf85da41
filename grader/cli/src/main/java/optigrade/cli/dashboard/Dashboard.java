package optigrade.cli.dashboard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import optigrade.cases.Course;
import optigrade.core.report.AtomicFiles;
import optigrade.core.report.Headline;
import optigrade.core.report.page.Page;
import optigrade.core.result.Outcome;

/** Writes index.html. Its bytes depend on nothing but the arguments, and not on the rows' order. */
public final class Dashboard {
  private static final List<String> DOWNLOADS = List.of("grades.csv", "feedback.zip");

  private record View(
      String title,
      int maxScore,
      String fingerprint,
      List<String> sandboxes,
      List<String> downloads,
      List<String> remarks,
      Scores scores,
      List<PassRate> exercises,
      List<Group> named,
      List<Group> unnamed,
      List<Row> rows) {}

  /**
   * One student in the table.
   *
   * @param folder empty unless it is needed to tell namesakes apart
   * @param faults the exercises in which the grader itself failed
   */
  private record Row(
      Link link,
      String folder,
      int score,
      List<String> attention,
      List<String> faults,
      List<Cell> cells) {}

  private record Cell(int score, Outcome status, String words) {}

  private Dashboard() {}

  /**
   * Writes index.html into the output folder.
   *
   * @param remarks what the instructor should know about the class as a whole
   */
  public static void write(Path out, Course course, List<Student> rows, List<String> remarks)
      throws IOException {
    List<Student> students =
        rows.stream()
            .sorted(
                Comparator.comparing(Student::name, String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(Student::folder))
            .toList();
    Map<String, Long> namesakes =
        students.stream().collect(Collectors.groupingBy(Student::name, Collectors.counting()));
    List<Group> groups = Group.rank(course, students);
    View view =
        new View(
            course.title(),
            course.maxScore(),
            course.fingerprint(),
            students.stream().map(Student::sandbox).distinct().sorted().toList(),
            DOWNLOADS,
            remarks,
            Scores.of(students, course.maxScore()),
            course.exercises().stream().map(exercise -> PassRate.of(exercise, students)).toList(),
            groups.stream().filter(group -> group.kind() != null).toList(),
            groups.stream().filter(group -> group.kind() == null).toList(),
            students.stream()
                .map(
                    student -> row(course, student, namesakes.getOrDefault(student.name(), 0L) > 1))
                .sorted(Comparator.comparing(r -> r.attention().isEmpty() && r.faults().isEmpty()))
                .toList());
    AtomicFiles.write(
        out.resolve("index.html"), new Page(Dashboard.class, "dashboard", "").fill(view));
  }

  private static Row row(Course course, Student student, boolean hasNamesake) {
    Map<String, Cell> cells = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (Student.Mark mark : student.marks()) {
      cells.put(mark.exercise(), new Cell(mark.score(), mark.status(), Headline.of(mark.status())));
      if (mark.status() == Outcome.GRADER_ERROR) {
        faults.add(mark.exercise());
      }
    }
    Cell absent = new Cell(0, Outcome.NOT_ATTEMPTED, Headline.of(Outcome.NOT_ATTEMPTED));
    return new Row(
        Link.to(student),
        hasNamesake ? student.folder() : "",
        student.score(),
        student.attention(),
        faults,
        course.exercises().stream().map(e -> cells.getOrDefault(e.id(), absent)).toList());
  }
}
