package optigrade.cli.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import optigrade.cli.intake.Identity;
import optigrade.core.report.Reports;
import optigrade.core.result.Graded;
import optigrade.core.sources.Submission;

/**
 * One student to grade.
 *
 * @param key what to enter in the journal with the result
 * @param folder where to write, as a URI, which carries any name under any locale
 */
record Job(String key, Identity who, Submission submission, String folder) {
  /** Writes the student's files, and returns their row. */
  Row deliver(Graded graded, Reports reports) throws IOException {
    reports.write(graded, Path.of(URI.create(folder)));
    return Row.of(key, who, graded.result());
  }
}
