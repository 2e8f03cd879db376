/** The jcstress test, and all else that runs inside its forks. */
@NullMarked
package dev.lockstep.internal.stress.fork;

import org.jspecify.annotations.NullMarked;
