package dev.lockstep.collections;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry that reads and writes its slot while the key is there, and stands alone after. */
final class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  private final HashTable<K, V> table;
  private final K key;
  private int slot;
  private int packings;
  private V lastSeen;

  LiveEntry(HashTable<K, V> table, int slot) {
    this.table = table;
    this.slot = slot;
    this.packings = table.packings;
    this.key = table.keyAt(slot);
    this.lastSeen = table.valueAt(slot);
  }

  @Override
  public K getKey() {
    return key;
  }

  @Override
  public V getValue() {
    if (isInTable()) {
      lastSeen = table.valueAt(slot);
    }
    return lastSeen;
  }

  @Override
  public V setValue(V value) {
    V old = isInTable() ? table.setValue(slot, value) : lastSeen;
    lastSeen = value;
    return old;
  }

  /** Removes the key, wherever it may be by now. */
  void removeFromTable() {
    int now = isInTable() ? slot : table.find(key);
    if (now != HashTable.NONE) {
      table.remove(now);
    }
  }

  private boolean isInTable() {
    if (packings != table.packings) {
      packings = table.packings;
      slot = table.find(key);
    }
    // A free slot's key is null too.
    return slot != HashTable.NONE
        && (key == null ? table.find(null) == slot : table.keyAt(slot) == key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public String toString() {
    return key + "=" + getValue();
  }
}
