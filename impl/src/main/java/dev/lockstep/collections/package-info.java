/**
 * Hash maps and sets that behave as those of {@code java.util} do, but keep their entries in a few
 * arrays instead of one object each. Only {@link dev.lockstep.collections.StripedHashMap} is safe
 * for use by several threads.
 */
@NullMarked
package dev.lockstep.collections;

import org.jspecify.annotations.NullMarked;
