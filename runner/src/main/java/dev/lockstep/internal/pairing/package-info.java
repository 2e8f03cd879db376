/** The experiments that confirm what a library's own methods mean. */
@NullMarked
package dev.lockstep.internal.pairing;

import org.jspecify.annotations.NullMarked;
