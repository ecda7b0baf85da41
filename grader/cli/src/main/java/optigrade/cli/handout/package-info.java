/** Writes what students receive: the starter, and a grader without the reference solver. */
@NullMarked
package optigrade.cli.handout;

import org.jspecify.annotations.NullMarked;
