/** Runs Lockstep and guava-testlib on bugs from released libraries. */
@NullMarked
package dev.lockstep.bench.bugs;

import org.jspecify.annotations.NullMarked;
