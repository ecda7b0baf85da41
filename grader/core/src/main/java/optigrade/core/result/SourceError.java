package optigrade.core.result;

/**
 * A message about a place in the student's sources.
 *
 * @param line from 1, or 0 if unknown; the column likewise
 * @param source the text of that line
 */
public record SourceError(String file, int line, int column, String message, String source) {}
