/** The entry point for tests: {@link dev.lockstep.Lockstep}. */
@NullMarked
package dev.lockstep;

import org.jspecify.annotations.NullMarked;
