/** Chooses each exercise's inputs, and records what the right and the mistaken solvers answer. */
@NullMarked
package optigrade.reference.record;

import org.jspecify.annotations.NullMarked;
