/**
 * What students implement, and what their code is given. Vectors are columns and norms are
 * Euclidean. No method modifies its arguments, and no call depends on an earlier one.
 */
@NullMarked
package optigrade.api;

import org.jspecify.annotations.NullMarked;
