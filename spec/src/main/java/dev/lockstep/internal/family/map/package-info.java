/** Maps: their reference, their operations and their meanings. */
@NullMarked
package dev.lockstep.internal.family.map;

import org.jspecify.annotations.NullMarked;
