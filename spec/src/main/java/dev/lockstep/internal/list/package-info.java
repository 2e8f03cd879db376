/** The operations of List and Stack. */
@NullMarked
package dev.lockstep.internal.list;

import org.jspecify.annotations.NullMarked;
