/** Programs as data, operations, and the handles that pair a subject with its reference. */
@NullMarked
package dev.lockstep.internal.model;

import org.jspecify.annotations.NullMarked;
