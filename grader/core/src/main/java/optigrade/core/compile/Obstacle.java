package optigrade.core.compile;

import java.util.List;
import optigrade.core.result.Outcome;
import optigrade.core.result.SourceError;

/**
 * Why an exercise cannot be run.
 *
 * @param status not attempted, or a compile error
 * @param culprit the path of the file to mend
 */
public record Obstacle(Outcome status, String summary, List<SourceError> errors, String culprit) {}
