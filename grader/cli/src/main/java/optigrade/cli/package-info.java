/** The instructor's commands. */
@NullMarked
package optigrade.cli;

import org.jspecify.annotations.NullMarked;
