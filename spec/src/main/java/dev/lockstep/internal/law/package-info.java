/** The rules that a finding can break. */
@NullMarked
package dev.lockstep.internal.law;

import org.jspecify.annotations.NullMarked;
