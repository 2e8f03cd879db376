/** What the suites made of the mutants, and what follows from that. */
@NullMarked
package dev.lockstep.internal.mutation.score;

import org.jspecify.annotations.NullMarked;
