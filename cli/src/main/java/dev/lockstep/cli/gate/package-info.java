/** From results to a report and an exit status, by way of the baseline. */
@NullMarked
package dev.lockstep.cli.gate;

import org.jspecify.annotations.NullMarked;
