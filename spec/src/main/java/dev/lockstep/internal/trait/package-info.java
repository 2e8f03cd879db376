/** What a subject may promise beyond its interface. */
@NullMarked
package dev.lockstep.internal.trait;

import org.jspecify.annotations.NullMarked;
