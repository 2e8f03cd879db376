/** The user's terminal: colour, symbols and progress, where it can show them. */
@NullMarked
package dev.lockstep.internal.terminal;

import org.jspecify.annotations.NullMarked;
