/** Explores interleavings with Lincheck's model checker, in a JVM of its own. */
@NullMarked
package dev.lockstep.internal.stress.explore;

import org.jspecify.annotations.NullMarked;
