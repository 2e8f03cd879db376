/** Scenarios: what the threads call, generated from the operation tables. */
@NullMarked
package dev.lockstep.internal.stress.scenario;

import org.jspecify.annotations.NullMarked;
