package dev.lockstep.internal.dialect;

import org.jspecify.annotations.Nullable;

/**
 * What holds for all the methods of one subject.
 *
 * @param missing the number that a map of primitive values gives for an absent key; otherwise null
 * @param takesNegativeZero false where 0.0 and -0.0 are not known to be two elements
 */
public record Conventions(@Nullable Object missing, boolean takesNegativeZero) {}
