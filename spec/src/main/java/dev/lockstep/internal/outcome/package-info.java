/** What a call did and what it may do, as values that hold nothing of the subject. */
@NullMarked
package dev.lockstep.internal.outcome;

import org.jspecify.annotations.NullMarked;
