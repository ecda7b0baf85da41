/**
 * The known mistakes. Each class is an exercise with switches in it, one for each slip; with none
 * set, it is right. What students read about a slip is in the grader's {@code mistakes} texts.
 */
@NullMarked
package optigrade.reference.mistakes;

import org.jspecify.annotations.NullMarked;
