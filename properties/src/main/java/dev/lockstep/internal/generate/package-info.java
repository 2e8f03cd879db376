/** Writes programs. All use of jqwik is here. */
@NullMarked
package dev.lockstep.internal.generate;

import org.jspecify.annotations.NullMarked;
