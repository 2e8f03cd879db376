/** The scan command: finds a library's collections and checks them all. */
@NullMarked
package dev.lockstep.cli.scan;

import org.jspecify.annotations.NullMarked;
