package dev.lockstep.internal.reference;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One end of an ordered handle, and how its reference is read and changed there. */
public enum End {
  FIRST,
  LAST;

  /** For method names such as {@code addFirst}. */
  public String word() {
    return this == FIRST ? "First" : "Last";
  }

  /** The element there, or null. */
  public @Nullable Object peek(Handle handle) {
    if (handle.size() == 0) {
      return null;
    }
    return (handle.reference() instanceof List<?> list ? list : handle.elements())
        .get(index(handle));
  }

  public @Nullable Object get(Handle handle) {
    return peek(requireElement(handle));
  }

  /** Removes the element there, if there is one. */
  public @Nullable Object poll(Handle handle) {
    Object element = peek(handle);
    if (handle.size() == 0) {
      return null;
    } else if (handle.reference() instanceof List<?> list) {
      list.remove(index(handle));
    } else if (handle.projection() == Projection.VALUES) {
      ValueRemoval.removeAt(handle, index(handle));
    } else if (handle.reference() instanceof Map<?, ?> map) {
      map.entrySet().remove(element);
    } else {
      ((Collection<?>) handle.reference()).remove(element);
    }
    return element;
  }

  public @Nullable Object remove(Handle handle) {
    return poll(requireElement(handle));
  }

  /** Inserts there. A key that is present moves, and stays the object that it was. */
  public void insert(Handle handle, @Nullable Object key, @Nullable Object value) {
    if (handle.reference() instanceof List) {
      Unchecked.list(handle.reference()).add(this == FIRST ? 0 : handle.size(), key);
      return;
    }
    Handle whole = handle.store().whole();
    List<Row> rows = whole.heldRows();
    Object kept = key;
    for (Row row : rows) {
      kept = Objects.equals(row.key(), key) ? row.key() : kept;
    }
    rows.removeIf(row -> Objects.equals(row.key(), key));
    rows.add((this == FIRST) != handle.isBackwards() ? 0 : rows.size(), Row.of(kept, value));
    whole.store().takeUp(rows);
  }

  private int index(Handle handle) {
    return this == FIRST ? 0 : handle.size() - 1;
  }

  private static Handle requireElement(Handle handle) {
    if (handle.size() == 0) {
      throw new NoSuchElementException();
    }
    return handle;
  }
}
