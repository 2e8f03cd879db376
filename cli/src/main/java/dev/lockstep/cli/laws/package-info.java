/** The laws command. */
@NullMarked
package dev.lockstep.cli.laws;

import org.jspecify.annotations.NullMarked;
