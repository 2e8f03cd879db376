/** Runs the engines, and turns what they saw into findings. */
@NullMarked
package dev.lockstep.internal.stress.run;

import org.jspecify.annotations.NullMarked;
