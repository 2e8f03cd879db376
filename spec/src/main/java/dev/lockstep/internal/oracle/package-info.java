/** Says what a step may do in a state, and which state follows. */
@NullMarked
package dev.lockstep.internal.oracle;

import org.jspecify.annotations.NullMarked;
