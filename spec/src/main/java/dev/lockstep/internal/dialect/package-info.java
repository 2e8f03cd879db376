/**
 * Which of a library's own methods may have which meaning, and the operation that such a pair
 * makes.
 */
@NullMarked
package dev.lockstep.internal.dialect;

import org.jspecify.annotations.NullMarked;
