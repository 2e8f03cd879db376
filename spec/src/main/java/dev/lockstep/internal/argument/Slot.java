package dev.lockstep.internal.argument;

import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;

/**
 * The type of one operand of an argument.
 *
 * @param index which of the elements or of the numbers that a call names it stands for
 * @param column for a part, which one of its element
 */
public record Slot(Type type, int index, int column) {
  static final Slot KEY = new Slot(Type.PART, 0, Row.KEY);
  static final Slot VALUE = new Slot(Type.PART, 0, Row.VALUE);
  static final Slot ELEMENT = new Slot(Type.ELEMENT, 0, 0);
  static final Slot ELEMENTS = new Slot(Type.ELEMENTS, 0, 0);
  static final Slot NUMBER = new Slot(Type.NUMBER, 0, 0);
  static final Slot RESULT = new Slot(Type.RESULT, 0, 0);

  /** There is one for each plain {@link Argument}. */
  public enum Type {
    PART,
    ELEMENT,
    ELEMENTS,
    NUMBER,
    RESULT
  }

  /** The same type of operand, for an element or a number that comes so many places later. */
  public Slot later(int places) {
    return places == 0 ? this : new Slot(type, index + places, column);
  }

  /** Whether it stands for one element, or for a part of one. */
  public boolean namesRow() {
    return type == Type.PART || type == Type.ELEMENT;
  }

  /** The operand, out of these values. Where they are too few, the last element or 0 will do. */
  Argument fill(List<Row> rows, int[] numbers, int result, Variant variant) {
    return switch (type) {
      case PART -> new Argument.Part(column, row(rows).get(column), variant);
      case ELEMENT -> new Argument.Element(row(rows), variant);
      case ELEMENTS -> new Argument.Elements(rows);
      case NUMBER -> new Argument.Numeral(index < numbers.length ? numbers[index] : 0);
      case RESULT -> new Argument.Result(result);
    };
  }

  private Row row(List<Row> rows) {
    return rows.isEmpty() ? Row.of(null) : rows.get(Math.min(index, rows.size() - 1));
  }
}
