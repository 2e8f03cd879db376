/** The java.util collections that stand for a subject, with their views and iterators. */
@NullMarked
package dev.lockstep.internal.reference;

import org.jspecify.annotations.NullMarked;
