package dev.lockstep.collections;

import static dev.lockstep.collections.HashTable.NONE;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import org.jspecify.annotations.Nullable;

/**
 * A table in a stream: the load factor, the size, then each key in order, a map's with its value.
 */
enum SerialForm {
  KEYS,
  ENTRIES;

  void write(ObjectOutputStream out, HashTable<?, ?> table) throws IOException {
    out.defaultWriteObject();
    out.writeFloat(table.sizing.loadFactor());
    out.writeInt(table.size);
    int modCount = table.modCount;
    for (int slot = NONE; (slot = table.order.step(slot, true)) != NONE; ) {
      out.writeObject(table.keyAt(slot));
      if (this == ENTRIES) {
        out.writeObject(table.valueAt(slot));
      }
      table.requireModCount(modCount);
    }
  }

  /** Gives {@code map} its table before the entries are read, as they may refer back to it. */
  <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, TableMap<K, V> map, Order order)
      throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    float loadFactor = in.readFloat();
    int size = in.readInt();
    if (!(loadFactor > 0) || size < 0) {
      throw new InvalidObjectException(
          "No map has load factor " + loadFactor + " and size " + size);
    }
    // The size is only a claim, so memory is taken as entries arrive.
    map.table = new HashTable<>(new Sizing(Sizing.DEFAULT_CAPACITY, loadFactor), order);
    for (int i = 0; i < size; i++) {
      K key = Casts.unchecked(in.readObject());
      V value = Casts.unchecked(this == ENTRIES ? in.readObject() : true);
      if (!map.table.load(key, value)) {
        throw new InvalidObjectException("The key of entry " + i + " occurs twice");
      }
    }
    if (hasObject(in)) {
      throw new InvalidObjectException("There are more entries than the size, " + size);
    }
  }

  private static boolean hasObject(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    try {
      in.readObject();
      return true;
    } catch (OptionalDataException end) {
      return false;
    }
  }
}
