/** What runs on a student's own machine: the handout's test, its command and the watch loop. */
@NullMarked
package optigrade.core.student;

import org.jspecify.annotations.NullMarked;
