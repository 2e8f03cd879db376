/** Steers the search by what programs reach in the subject's own code. */
@NullMarked
package dev.lockstep.internal.guide;

import org.jspecify.annotations.NullMarked;
