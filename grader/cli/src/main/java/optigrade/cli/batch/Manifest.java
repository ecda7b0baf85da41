package optigrade.cli.batch;

import java.util.List;
import optigrade.cases.Course;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run graded. It is written last, so a folder that has one is complete.
 *
 * @param inputsFingerprint changes with the course or the seed, and does not hold the seed
 * @param classFingerprint of everybody in the download, whichever shard they are in
 * @param students how many this shard has
 * @param remarks on the download as a whole
 * @param column what {@code --column} said, for a merge
 */
record Manifest(
    int formatVersion,
    String graderVersion,
    String build,
    Course course,
    String inputsFingerprint,
    String classFingerprint,
    Shard shard,
    int students,
    List<String> remarks,
    @Nullable String column) {
  /** Returns what one run over the whole class would have said. */
  Manifest whole(int everybody) {
    return new Manifest(
        formatVersion,
        graderVersion,
        build,
        course,
        inputsFingerprint,
        classFingerprint,
        Shard.WHOLE,
        everybody,
        remarks,
        null);
  }
}
