/** The operations that make another instance: copies and constructors. */
@NullMarked
package dev.lockstep.internal.copy;

import org.jspecify.annotations.NullMarked;
