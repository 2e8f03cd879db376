/** Time and memory of our collections beside others. Start from {@code Targets}. */
@NullMarked
package dev.lockstep.bench.collections;

import org.jspecify.annotations.NullMarked;
