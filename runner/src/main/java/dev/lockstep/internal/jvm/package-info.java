/** Starts and ends the JVMs in which a subject runs, so that none outlives its parent. */
@NullMarked
package dev.lockstep.internal.jvm;

import org.jspecify.annotations.NullMarked;
