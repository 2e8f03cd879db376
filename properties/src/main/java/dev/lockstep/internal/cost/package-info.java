/** Laws of work and memory, checked by counting and never by the clock. */
@NullMarked
package dev.lockstep.internal.cost;

import org.jspecify.annotations.NullMarked;
