/** How the grader and its child JVM write values to each other: bounded, and data only. */
@NullMarked
package optigrade.runner.wire;

import org.jspecify.annotations.NullMarked;
