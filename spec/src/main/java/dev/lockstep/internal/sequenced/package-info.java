/** The operations that Java 21 calls sequenced. */
@NullMarked
package dev.lockstep.internal.sequenced;

import org.jspecify.annotations.NullMarked;
