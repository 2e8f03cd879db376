/** The operations of iterators and spliterators. */
@NullMarked
package dev.lockstep.internal.iterator;

import org.jspecify.annotations.NullMarked;
