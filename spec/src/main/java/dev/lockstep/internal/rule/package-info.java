/** For each group of traits: how it is probed, what it permits, and what it must not excuse. */
@NullMarked
package dev.lockstep.internal.rule;

import org.jspecify.annotations.NullMarked;
