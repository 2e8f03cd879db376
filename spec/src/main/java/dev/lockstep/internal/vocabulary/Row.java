package dev.lockstep.internal.vocabulary;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One element of a collection, in as many parts as its family has columns: an element of a list has
 * one, and a mapping has a key and a value. A part past the last one reads as null.
 */
public final class Row {
  public static final int KEY = 0;
  public static final int VALUE = 1;

  private static final Object[] NO_MORE = {};

  // Nearly all rows have two parts at most, and those need no array.
  private final int columns;
  private final @Nullable Object key;
  private final @Nullable Object value;
  private final @Nullable Object[] more;

  private Row(int columns, @Nullable Object key, @Nullable Object value, @Nullable Object[] more) {
    this.columns = columns;
    this.key = key;
    this.value = value;
    this.more = more;
  }

  public static Row of(@Nullable Object key) {
    return new Row(1, key, null, NO_MORE);
  }

  public static Row of(@Nullable Object key, @Nullable Object value) {
    return new Row(2, key, value, NO_MORE);
  }

  /** The row that has the function's answer in each of so many columns. */
  public static Row made(int columns, IntFunction<@Nullable Object> part) {
    Object key = part.apply(KEY);
    Object value = columns > 1 ? part.apply(VALUE) : null;
    return new Row(
        columns,
        key,
        value,
        columns > 2 ? IntStream.range(2, columns).mapToObj(part).toArray() : NO_MORE);
  }

  public int columns() {
    return columns;
  }

  public @Nullable Object get(int column) {
    return column == KEY
        ? key
        : column == VALUE ? value : column < columns ? more[column - 2] : null;
  }

  /** The key of a mapping, or the element of a collection. */
  public @Nullable Object key() {
    return key;
  }

  public @Nullable Object value() {
    return value;
  }

  public boolean hasNull() {
    return key == null
        || (columns > 1 && value == null)
        || (columns > 2 && parts().anyMatch(Objects::isNull));
  }

  public Row with(int column, @Nullable Object part) {
    return made(Math.max(columns, column + 1), at -> at == column ? part : get(at));
  }

  public Stream<@Nullable Object> parts() {
    return IntStream.range(0, columns).mapToObj(this::get);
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
    for (int column = Math.max(columns, row.columns) - 1; column >= 0; column--) {
      if (!Objects.equals(get(column), row.get(column))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return Arrays.toString(parts().toArray());
  }
}
