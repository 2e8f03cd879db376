/** What a stress run saw, as data. */
@NullMarked
package dev.lockstep.internal.stress.result;

import org.jspecify.annotations.NullMarked;
