/** The program in the child JVM. It calls student code and returns numbers; it judges nothing. */
@NullMarked
package optigrade.runner;

import org.jspecify.annotations.NullMarked;
