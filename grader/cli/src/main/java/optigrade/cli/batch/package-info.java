/** Grades a class on all cores, goes on after a kill, and splits and joins the work of machines. */
@NullMarked
package optigrade.cli.batch;

import org.jspecify.annotations.NullMarked;
