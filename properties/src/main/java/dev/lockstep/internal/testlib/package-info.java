/** guava-testlib as a second opinion. */
@NullMarked
package dev.lockstep.internal.testlib;

import org.jspecify.annotations.NullMarked;
