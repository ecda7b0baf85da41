package optigrade.core.course;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instructor's solution and its wrong versions, as far as students may know them.
 *
 * @param fingerprint of what the files say, wherever they are
 * @param statement the solution's comment, as plain text
 * @param starter the Java class to fill in, or empty if the solution is in another language
 * @param code the files themselves. They are never stored, so only a course file has them.
 */
public record OwnFiles(
    String fingerprint, String statement, String starter, @JsonIgnore @Nullable Code code) {
  /** The core rule of every own exercise. */
  public static final String FORMULA = "formula";

  /**
   * What the recorder runs.
   *
   * @param constants by name, what the course file gives for methods that a script has no function
   *     for
   */
  public record Code(
      Course.Language language,
      Version solution,
      List<Version> mistakes,
      Map<String, String> constants) {}

  /**
   * One file.
   *
   * @param path as messages show it
   * @param id its name without the folder and the extension
   * @param comment as plain text, with an empty line between paragraphs
   */
  public record Version(String path, String id, String text, String comment) {
    /** Returns the error about a line, or about the whole file if the line is 0. */
    public UnusableInput refuse(int line, String cause) {
      return new UnusableInput(path + (line > 0 ? ":" + line : "") + ": " + cause);
    }

    Version withComment(String found) {
      return new Version(path, id, text, found);
    }
  }

  /** An exercise is the same after it has been stored without its code. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OwnFiles files && fingerprint.equals(files.fingerprint);
  }

  @Override
  public int hashCode() {
    return fingerprint.hashCode();
  }

  /** Returns the files of an exercise that was read from a course file. */
  Code requireCode() {
    return Objects.requireNonNull(code, "Recordings hold none of the instructor's files");
  }
}
