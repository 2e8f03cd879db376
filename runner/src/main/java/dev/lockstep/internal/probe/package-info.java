/** Infers a subject's kind, element types and traits by trying it. */
@NullMarked
package dev.lockstep.internal.probe;

import org.jspecify.annotations.NullMarked;
