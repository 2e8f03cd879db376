/** Starting and steering PIT. */
@NullMarked
package dev.lockstep.internal.mutation.pit;

import org.jspecify.annotations.NullMarked;
