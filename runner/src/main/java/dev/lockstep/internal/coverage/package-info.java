/** Sees which branches of a subject's code run, and what they compare. */
@NullMarked
package dev.lockstep.internal.coverage;

import org.jspecify.annotations.NullMarked;
