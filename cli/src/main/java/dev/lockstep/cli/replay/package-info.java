/** The replay command. */
@NullMarked
package dev.lockstep.cli.replay;

import org.jspecify.annotations.NullMarked;
