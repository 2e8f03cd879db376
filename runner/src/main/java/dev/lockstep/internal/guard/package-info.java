/** Survives a subject that hangs or exits. */
@NullMarked
package dev.lockstep.internal.guard;

import org.jspecify.annotations.NullMarked;
