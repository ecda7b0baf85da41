/** Compiles a submission in memory, so that a broken file costs only the exercises that need it. */
@NullMarked
package optigrade.core.compile;

import org.jspecify.annotations.NullMarked;
