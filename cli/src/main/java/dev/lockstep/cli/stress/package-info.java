/** The {@code stress} command. */
@NullMarked
package dev.lockstep.cli.stress;

import org.jspecify.annotations.NullMarked;
