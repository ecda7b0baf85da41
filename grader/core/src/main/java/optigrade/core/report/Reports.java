package optigrade.core.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import optigrade.cases.Json;
import optigrade.core.report.page.Page;
import optigrade.core.result.Graded;
import optigrade.core.result.Result;

/** Writes report.html and result.json. One instance serves a whole class, from any thread. */
public final class Reports {
  private record View(Result result) {}

  private final Page page = new Page(Reports.class, "report", "");

  /** Writes both files atomically. result.json comes last, so its presence means both are there. */
  public void write(Graded graded, Path folder) throws IOException {
    AtomicFiles.write(folder.resolve("report.html"), html(graded));
    AtomicFiles.write(
        folder.resolve("result.json"),
        Json.pretty(graded.result()).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the report in UTF-8. */
  public byte[] html(Graded graded) {
    return page.fill(new View(graded.result()));
  }
}
