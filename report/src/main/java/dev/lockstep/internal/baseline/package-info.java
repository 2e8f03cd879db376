/** Accepted findings and pinned traits, kept in a text file. */
@NullMarked
package dev.lockstep.internal.baseline;

import org.jspecify.annotations.NullMarked;
