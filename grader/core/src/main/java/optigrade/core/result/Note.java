package optigrade.core.result;

/** A remark on a submission as a whole. {@code attention} asks the instructor to look at it. */
public record Note(String text, boolean attention) {}
