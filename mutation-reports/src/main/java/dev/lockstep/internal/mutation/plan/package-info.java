/** What a mutation run is to do, and the files through which its JVMs talk. */
@NullMarked
package dev.lockstep.internal.mutation.plan;

import org.jspecify.annotations.NullMarked;
