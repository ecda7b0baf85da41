package optigrade.core.sources;

/**
 * One Java source.
 *
 * @param path where it is within the submission, with forward slashes
 * @param text decoded, with \n line ends
 */
public record SourceFile(String path, String text) {}
