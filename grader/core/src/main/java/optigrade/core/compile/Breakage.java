package optigrade.core.compile;

import java.util.List;
import optigrade.core.result.SourceError;
import optigrade.core.sources.SourceFile;

/**
 * Why a file does not compile.
 *
 * @param culprit the file to mend: this one, or one that it needs
 * @param explanation the key of the sentence for the culprit's own exercise
 */
record Breakage(SourceFile culprit, String explanation, List<SourceError> errors) {
  static final String PLAIN = "own";

  static Breakage of(SourceFile file, int offset, String message) {
    return new Breakage(file, PLAIN, List.of(Unit.errorAt(file, offset, message)));
  }
}
