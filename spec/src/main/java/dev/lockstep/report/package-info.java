/** What a check found, as data. */
@NullMarked
package dev.lockstep.report;

import org.jspecify.annotations.NullMarked;
