/** Runs one program beside the reference, and judges each step. */
@NullMarked
package dev.lockstep.internal.interpreter;

import org.jspecify.annotations.NullMarked;
