/** Packs the student's grader and a course's recordings as each platform wants them. */
@NullMarked
package optigrade.cli.platform;

import org.jspecify.annotations.NullMarked;
