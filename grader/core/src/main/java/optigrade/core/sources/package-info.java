/** A submission's sources as text, however they were saved. */
@NullMarked
package optigrade.core.sources;

import org.jspecify.annotations.NullMarked;
