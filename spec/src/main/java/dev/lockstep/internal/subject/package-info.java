/** The collection under test and what is known of it. */
@NullMarked
package dev.lockstep.internal.subject;

import org.jspecify.annotations.NullMarked;
