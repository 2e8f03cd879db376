package dev.lockstep.internal.vocabulary;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One element of a collection, in as many parts as its family has columns: an element of a list has
 * one, and a mapping has a key and a value. A part past the last one reads as null.
 */
public final class Row {
  public static final int KEY = 0;
  public static final int VALUE = 1;

  private final @Nullable Object[] parts;

  private Row(@Nullable Object[] parts) {
    this.parts = parts;
  }

  public static Row of(@Nullable Object key) {
    return new Row(new Object[] {key});
  }

  public static Row of(@Nullable Object key, @Nullable Object value) {
    return new Row(new Object[] {key, value});
  }

  /** The row that has the function's answer in each of so many columns. */
  public static Row made(int columns, IntFunction<@Nullable Object> part) {
    @Nullable Object[] parts = new Object[columns];
    for (int column = 0; column < columns; column++) {
      parts[column] = part.apply(column);
    }
    return new Row(parts);
  }

  public int columns() {
    return parts.length;
  }

  public @Nullable Object get(int column) {
    return column < parts.length ? parts[column] : null;
  }

  /** The key of a mapping, or the element of a collection. */
  public @Nullable Object key() {
    return parts[KEY];
  }

  public @Nullable Object value() {
    return get(VALUE);
  }

  public Row with(int column, @Nullable Object part) {
    @Nullable Object[] changed = Arrays.copyOf(parts, Math.max(parts.length, column + 1));
    changed[column] = part;
    return new Row(changed);
  }

  public Stream<@Nullable Object> parts() {
    return Arrays.stream(parts);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(key()) + Objects.hashCode(value());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Row row)) {
      return false;
    }
    for (int column = Math.max(parts.length, row.parts.length) - 1; column >= 0; column--) {
      if (!Objects.equals(get(column), row.get(column))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return Arrays.toString(parts);
  }
}
