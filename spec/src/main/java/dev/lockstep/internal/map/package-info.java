/** The operations of Map and Map.Entry. */
@NullMarked
package dev.lockstep.internal.map;

import org.jspecify.annotations.NullMarked;
