/** How an operation is defined, and the steps that call one. */
@NullMarked
package dev.lockstep.internal.operation;

import org.jspecify.annotations.NullMarked;
