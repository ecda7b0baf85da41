/** Reads a class as it was downloaded: who is in it, and what each of them handed in. */
@NullMarked
package optigrade.cli.intake;

import org.jspecify.annotations.NullMarked;
