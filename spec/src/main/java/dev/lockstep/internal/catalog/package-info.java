/** All operations, and the fixed sequences of them that compare whole collections. */
@NullMarked
package dev.lockstep.internal.catalog;

import org.jspecify.annotations.NullMarked;
