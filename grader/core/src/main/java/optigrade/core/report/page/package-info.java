/** Fills HTML templates, and keeps text and numbers fit to be shown. */
@NullMarked
package optigrade.core.report.page;

import org.jspecify.annotations.NullMarked;
