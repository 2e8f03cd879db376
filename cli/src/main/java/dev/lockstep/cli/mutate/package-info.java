/** The mutate command. */
@NullMarked
package dev.lockstep.cli.mutate;

import org.jspecify.annotations.NullMarked;
