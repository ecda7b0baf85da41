/** Lays out a counterexample's input and answers as cells, for the console and the page alike. */
@NullMarked
package optigrade.core.report.evidence;

import org.jspecify.annotations.NullMarked;
