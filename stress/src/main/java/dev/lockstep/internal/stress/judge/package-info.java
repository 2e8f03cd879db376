/** What a scenario may give, and the name of anything else that it gives. */
@NullMarked
package dev.lockstep.internal.stress.judge;

import org.jspecify.annotations.NullMarked;
