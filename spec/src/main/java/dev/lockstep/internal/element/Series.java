package dev.lockstep.internal.element;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a step that has thousands. They follow from a formula, so the step prints as a loop
 * and is stored and shrunk as a few numbers.
 */
public final class Series extends AbstractList<Row> implements RandomAccess {
  /** A series runs through the instances of its types below this number, which is a prime. */
  public static final int SPAN = 70_001;

  private static final int STRIDE = 7919;

  /** The order in which the numbers come. */
  public enum Direction {
    RISING,
    FALLING,
    SCATTERED
  }

  private final ElementType keys;
  private final @Nullable ElementType values;
  private final Direction direction;
  private final int from;
  private final List<Row> rows;

  /**
   * A series of so many rows, from that place in the order on.
   *
   * @param values null for a collection
   */
  public Series(
      ElementType keys, @Nullable ElementType values, Direction direction, int from, int count) {
    this(keys, values, direction, from, made(keys, values, direction, from, count));
  }

  private Series(
      ElementType keys,
      @Nullable ElementType values,
      Direction direction,
      int from,
      List<Row> rows) {
    this.keys = keys;
    this.values = values;
    this.direction = direction;
    this.from = from;
    this.rows = rows;
  }

  private static List<Row> made(
      ElementType keys, @Nullable ElementType values, Direction direction, int from, int count) {
    Objects.checkFromIndexSize(from, count, SPAN);
    Row[] rows = new Row[count];
    for (int i = 0; i < count; i++) {
      int number =
          switch (direction) {
            case RISING -> from + i;
            case FALLING -> SPAN - 1 - from - i;
            case SCATTERED -> (from + i) * STRIDE % SPAN;
          };
      rows[i] =
          Row.of(
              keys.nth(number), values == null ? null : values.nth(isSpanned(values) ? number : 0));
    }
    return Arrays.asList(rows);
  }

  /** Whether the type has enough instances for the keys of a series, and a formula for them. */
  public static boolean isSpanned(ElementType type) {
    return type.formula() != null && type.distinct() >= SPAN;
  }

  /** So many of its rows, from that index on. */
  public Series part(int start, int count) {
    return new Series(keys, values, direction, from + start, rows.subList(start, start + count));
  }

  /** This series and the next as one; empty if the next does not go on where this ends. */
  public Optional<Series> joined(Series next) {
    return next.keys.equals(keys) && next.direction == direction && next.from == from + size()
        ? Optional.of(new Series(keys, values, direction, from, size() + next.size()))
        : Optional.empty();
  }

  @Override
  public Row get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  public ElementType keys() {
    return keys;
  }

  public @Nullable ElementType values() {
    return values;
  }

  public Direction direction() {
    return direction;
  }

  public int from() {
    return from;
  }

  /** The Java for the key at index {@code i}. */
  public String keySource() {
    return requireNonNull(keys.formula()).apply(numberSource());
  }

  /** The Java for the value at index {@code i}. */
  public String valueSource() {
    return values != null && isSpanned(values)
        ? requireNonNull(values.formula()).apply(numberSource())
        : Literals.source(values == null ? null : values.nth(0));
  }

  private String numberSource() {
    String place = from == 0 ? "i" : "i + " + from;
    return switch (direction) {
      case RISING -> place;
      case FALLING -> (SPAN - 1 - from) + " - i";
      case SCATTERED -> (from == 0 ? place : "(" + place + ")") + " * " + STRIDE + " % " + SPAN;
    };
  }
}
