/** Samples races on real hardware: starts jcstress, sees that it ends, and reads its counts. */
@NullMarked
package dev.lockstep.internal.stress.sample;

import org.jspecify.annotations.NullMarked;
