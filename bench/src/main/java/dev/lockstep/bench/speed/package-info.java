/** Measures the time and memory of a check. */
@NullMarked
package dev.lockstep.bench.speed;

import org.jspecify.annotations.NullMarked;
