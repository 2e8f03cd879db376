/** The operations of sorted and navigable maps and sets. */
@NullMarked
package dev.lockstep.internal.sorted;

import org.jspecify.annotations.NullMarked;
