/** Prints programs as Java, and as text that can be replayed. */
@NullMarked
package dev.lockstep.internal.source;

import org.jspecify.annotations.NullMarked;
