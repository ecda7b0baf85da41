/** Turns a result into what a student reads: the console summary, report.html and result.json. */
@NullMarked
package optigrade.core.report;

import org.jspecify.annotations.NullMarked;
