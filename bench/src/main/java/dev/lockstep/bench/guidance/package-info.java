/** Sets guided search beside blind search. */
@NullMarked
package dev.lockstep.bench.guidance;

import org.jspecify.annotations.NullMarked;
