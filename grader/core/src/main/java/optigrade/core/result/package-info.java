/** The one result of grading a submission. Every report is made from it. */
@NullMarked
package optigrade.core.result;

import org.jspecify.annotations.NullMarked;
