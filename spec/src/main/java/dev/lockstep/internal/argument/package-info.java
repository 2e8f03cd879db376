/** Makes the arguments of a step, for each side apart, and prints them as Java. */
@NullMarked
package dev.lockstep.internal.argument;

import org.jspecify.annotations.NullMarked;
