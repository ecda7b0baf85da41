/** Grades one submission: compiles it, examines each exercise, and runs its parts together. */
@NullMarked
package optigrade.core;

import org.jspecify.annotations.NullMarked;
