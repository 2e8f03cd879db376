/** One whole check, from subject to report. */
@NullMarked
package dev.lockstep.internal.check;

import org.jspecify.annotations.NullMarked;
