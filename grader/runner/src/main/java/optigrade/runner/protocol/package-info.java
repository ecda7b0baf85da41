/** The plain values that pass between the grader and the child JVM. Recordings store the same. */
@NullMarked
package optigrade.runner.protocol;

import org.jspecify.annotations.NullMarked;
