/** Runs compiled student code, in a guarded child JVM or, under a debugger, in this one. */
@NullMarked
package optigrade.core.run;

import org.jspecify.annotations.NullMarked;
