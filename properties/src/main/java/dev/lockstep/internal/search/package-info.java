/** Runs programs until the budget is spent, and keeps one fault for each cause. */
@NullMarked
package dev.lockstep.internal.search;

import org.jspecify.annotations.NullMarked;
