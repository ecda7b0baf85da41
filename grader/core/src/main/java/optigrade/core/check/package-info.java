/** Tries an exercise on recorded and generated inputs, and scores it by its rules. */
@NullMarked
package optigrade.core.check;

import org.jspecify.annotations.NullMarked;
