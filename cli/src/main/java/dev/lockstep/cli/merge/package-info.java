/** The merge command. */
@NullMarked
package dev.lockstep.cli.merge;

import org.jspecify.annotations.NullMarked;
