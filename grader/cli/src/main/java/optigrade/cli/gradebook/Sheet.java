package optigrade.cli.gradebook;

import java.math.BigDecimal;
import java.util.List;
import optigrade.cli.intake.Identity;
import org.jspecify.annotations.Nullable;

/**
 * A gradebook, whichever platform it is from.
 *
 * @param column where the grades go
 * @param maximum what full marks are worth there; absent if the course's points go in as they are
 * @param numeric the columns that the platform reads numbers from, which need a decimal point
 * @param verbatim the column of text that the platform reads back, or -1
 */
record Sheet(
    Identity.Platform platform,
    Table table,
    List<Person> people,
    int column,
    @Nullable BigDecimal maximum,
    List<Integer> numeric,
    int verbatim) {

  /**
   * One student's row.
   *
   * @param id what the platform's download calls the student
   * @param aliases logins, addresses and numbers that a folder may be named after
   * @param groups cells that may name a group which handed in for the student
   * @param expected false for staff, who need not hand in
   */
  record Person(
      int row,
      String name,
      String id,
      List<String> aliases,
      List<String> groups,
      boolean expected) {

    String label() {
      return name.isEmpty() || id.isEmpty() || name.equals(id)
          ? (name.isEmpty() ? id : name)
          : name + " (" + id + ")";
    }
  }
}
