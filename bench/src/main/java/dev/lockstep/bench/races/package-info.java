/** Runs the stress command as a user would, and times it. */
@NullMarked
package dev.lockstep.bench.races;

import org.jspecify.annotations.NullMarked;
