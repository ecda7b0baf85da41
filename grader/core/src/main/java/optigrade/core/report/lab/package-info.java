/** Sets the ungraded runs of a student's own methods beside the reference's, problem by problem. */
@NullMarked
package optigrade.core.report.lab;

import org.jspecify.annotations.NullMarked;
