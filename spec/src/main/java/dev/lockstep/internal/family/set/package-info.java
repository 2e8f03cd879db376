/** Sets: their reference, their operations and their meanings. */
@NullMarked
package dev.lockstep.internal.family.set;

import org.jspecify.annotations.NullMarked;
