/** Shows an instructor the whole class on one page, index.html. */
@NullMarked
package optigrade.cli.dashboard;

import org.jspecify.annotations.NullMarked;
