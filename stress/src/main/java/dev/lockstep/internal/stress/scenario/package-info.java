/** Two-thread scenarios, and which of them suit a subject. */
@NullMarked
package dev.lockstep.internal.stress.scenario;

import org.jspecify.annotations.NullMarked;
