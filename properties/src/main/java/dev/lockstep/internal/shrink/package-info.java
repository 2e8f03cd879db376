/** Turns a failing program into a short one, and finds the step to blame. */
@NullMarked
package dev.lockstep.internal.shrink;

import org.jspecify.annotations.NullMarked;
