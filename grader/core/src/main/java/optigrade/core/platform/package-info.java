/**
 * Grades one submission on a course platform, and hands the result over in that platform's form.
 */
@NullMarked
package optigrade.core.platform;

import org.jspecify.annotations.NullMarked;
