/** The results as CSV, Markdown and SVG. */
@NullMarked
package dev.lockstep.internal.mutation.report;

import org.jspecify.annotations.NullMarked;
