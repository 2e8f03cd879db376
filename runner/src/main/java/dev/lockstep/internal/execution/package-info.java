/** Carries programs out on a subject, and has the oracle judge each step. */
@NullMarked
package dev.lockstep.internal.execution;

import org.jspecify.annotations.NullMarked;
