package dev.lockstep.collections;

import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** Makes every {@link OrderedMap} sequenced, as {@link PlatformCollection} explains. */
interface PlatformMap<K extends @Nullable Object, V extends @Nullable Object>
    extends SequencedMap<K, V> {
  @Override
  OrderedMap<K, V> reversed();

  @Override
  OrderedSet<K> sequencedKeySet();

  @Override
  OrderedCollection<V> sequencedValues();

  @Override
  OrderedSet<Entry<K, V>> sequencedEntrySet();
}
