/** What a run found, as report.json stores it. Other formats are drawn from this. */
@NullMarked
package dev.lockstep.internal.document;

import org.jspecify.annotations.NullMarked;
