/** What Lockstep adds to a run of the JUnit Platform. */
@NullMarked
package dev.lockstep.internal.platform;

import org.jspecify.annotations.NullMarked;
