/** Starts jcstress, sees that it ends, and turns its counts into a report. */
@NullMarked
package dev.lockstep.internal.stress.run;

import org.jspecify.annotations.NullMarked;
