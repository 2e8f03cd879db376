/** Races threads on a collection from a test. Start at {@link dev.lockstep.stress.Races}. */
@NullMarked
package dev.lockstep.stress;

import org.jspecify.annotations.NullMarked;
