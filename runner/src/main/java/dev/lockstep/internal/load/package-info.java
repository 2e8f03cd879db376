/** Turns the words that name a subject into the subject, in any JVM. */
@NullMarked
package dev.lockstep.internal.load;

import org.jspecify.annotations.NullMarked;
