/** What a check does around the search when a test runs it: properties, baselines and reports. */
@NullMarked
package dev.lockstep.internal.junit;

import org.jspecify.annotations.NullMarked;
