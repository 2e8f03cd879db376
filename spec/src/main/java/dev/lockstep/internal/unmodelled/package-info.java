/** Calls of the public methods that have no meaning: which are safe, and what they are given. */
@NullMarked
package dev.lockstep.internal.unmodelled;

import org.jspecify.annotations.NullMarked;
