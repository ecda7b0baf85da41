/**
 * The right algorithms, one for each exercise and under its class name. They use nothing but the
 * API and EJML, so these sources are also a submission.
 */
@NullMarked
package optigrade.reference;

import org.jspecify.annotations.NullMarked;
