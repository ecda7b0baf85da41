package optigrade.cli.dashboard;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import optigrade.core.report.page.Visible;

/** A student's name, and the address of their report from the dashboard. */
record Link(String name, String href) {
  static Link to(Student student) {
    StringBuilder href = new StringBuilder("submissions/");
    for (byte b : student.folder().getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0);
      href.append(plain ? Character.toString(b) : "%" + HexFormat.of().toHexDigits(b));
    }
    String name = student.name().isBlank() ? student.folder() : student.name();
    return new Link(Visible.cut(name, 120), href.append("/report.html").toString());
  }
}
