/** What is correct. Internal: only the types in {@code dev.lockstep} are kept stable. */
@NullMarked
package dev.lockstep.spec;

import org.jspecify.annotations.NullMarked;
