/** Checks subjects from libraries that Lockstep was not tuned on, to count its false alarms. */
@NullMarked
package dev.lockstep.bench.survey;

import org.jspecify.annotations.NullMarked;
