package dev.lockstep.collections;

import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/** Makes every {@link OrderedSet} sequenced, as {@link PlatformCollection} explains. */
interface PlatformSet<E extends @Nullable Object> extends SequencedSet<E>, OrderedCollection<E> {
  @Override
  OrderedSet<E> reversed();
}
