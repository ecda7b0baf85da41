package optigrade.cli.intake;

/**
 * Who handed in a submission. It is stored as JSON, so that shards merge without the download.
 *
 * @param folder the name of the student's folder in the output, unique on any disk
 * @param name the name to show, which a namesake may share
 * @param id Moodle's participant number, Canvas's user id or a GitHub user name; empty if unknown
 * @param origin how the download named the submission, which is how the platform wants feedback
 *     named
 */
public record Identity(String folder, String name, Platform platform, String id, String origin) {

  /** Whose names the download has. */
  public enum Platform {
    MOODLE,
    CANVAS,
    GITHUB,
    NONE
  }
}
