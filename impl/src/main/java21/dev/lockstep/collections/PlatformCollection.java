package dev.lockstep.collections;

import java.util.SequencedCollection;
import org.jspecify.annotations.Nullable;

/**
 * Makes every {@link OrderedCollection} sequenced. The classes were compiled for Java 17, so each
 * narrowed return type is declared again here, where the compiler then puts the bridge method.
 */
interface PlatformCollection<E extends @Nullable Object> extends SequencedCollection<E> {
  @Override
  OrderedCollection<E> reversed();
}
