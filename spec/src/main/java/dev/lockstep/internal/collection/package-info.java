/** The operations of Collection, and what it shares with Map. */
@NullMarked
package dev.lockstep.internal.collection;

import org.jspecify.annotations.NullMarked;
