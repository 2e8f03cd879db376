/** Plain collections, which promise neither an order nor unique elements. */
@NullMarked
package dev.lockstep.internal.family.bag;

import org.jspecify.annotations.NullMarked;
