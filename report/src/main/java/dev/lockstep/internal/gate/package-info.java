/** From results to a report and an exit status, by way of the baseline. */
@NullMarked
package dev.lockstep.internal.gate;

import org.jspecify.annotations.NullMarked;
