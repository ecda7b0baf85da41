/** Returns a graded class to the instructor's tools: spreadsheets, gradebooks and JPlag. */
@NullMarked
package optigrade.cli.gradebook;

import org.jspecify.annotations.NullMarked;
