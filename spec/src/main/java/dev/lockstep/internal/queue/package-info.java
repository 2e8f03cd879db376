/** The operations of Queue and Deque. */
@NullMarked
package dev.lockstep.internal.queue;

import org.jspecify.annotations.NullMarked;
