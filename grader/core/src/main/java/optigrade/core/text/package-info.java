/** Finds the sentences that students read. They live in resource files beside this package. */
@NullMarked
package optigrade.core.text;

import org.jspecify.annotations.NullMarked;
