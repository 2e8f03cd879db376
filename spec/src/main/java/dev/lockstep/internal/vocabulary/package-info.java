/** The plain values that steps and operations are described with. */
@NullMarked
package dev.lockstep.internal.vocabulary;

import org.jspecify.annotations.NullMarked;
