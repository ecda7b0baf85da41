/** The course and its recordings, as plain values. */
@NullMarked
package optigrade.cases;

import org.jspecify.annotations.NullMarked;
