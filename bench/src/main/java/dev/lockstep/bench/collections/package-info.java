/** Time and memory of our collections beside others. Start from {@code CollectionBenchmarks}. */
@NullMarked
package dev.lockstep.bench.collections;

import org.jspecify.annotations.NullMarked;
