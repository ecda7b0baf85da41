/** Draws paths, contours and curves as SVG geometry, which a template then writes out. */
@NullMarked
package optigrade.core.report.plot;

import org.jspecify.annotations.NullMarked;
