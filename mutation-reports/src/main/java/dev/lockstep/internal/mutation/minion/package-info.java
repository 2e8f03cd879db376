/** What runs inside the JVMs in which PIT tries its mutants. */
@NullMarked
package dev.lockstep.internal.mutation.minion;

import org.jspecify.annotations.NullMarked;
