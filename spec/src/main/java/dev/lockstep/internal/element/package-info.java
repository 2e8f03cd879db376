/** Keys, values and how they are written in Java. */
@NullMarked
package dev.lockstep.internal.element;

import org.jspecify.annotations.NullMarked;
