/** Ways to call a library's own methods by reflection, and to write each call as Java. */
@NullMarked
package dev.lockstep.internal.invocation;

import org.jspecify.annotations.NullMarked;
