/**
 * Names a mistake from the answers alone: by a recorded mistake that answers alike, or else by a
 * pattern in the numbers. A wrong diagnosis is worse than none, so each must fit every failing
 * input of the rule that it speaks of.
 */
@NullMarked
package optigrade.core.diagnose;

import org.jspecify.annotations.NullMarked;
