/** Lists: their reference, their operations and their meanings. */
@NullMarked
package dev.lockstep.internal.family.list;

import org.jspecify.annotations.NullMarked;
