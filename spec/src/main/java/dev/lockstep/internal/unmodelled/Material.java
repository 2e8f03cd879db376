package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.vocabulary.Row;
import java.util.List;

/**
 * What the arguments of one call are made from.
 *
 * @param numbers for parameters that are plain numbers
 * @param choices for flags and enums, and for how a function answers
 * @param sibling another instance of the subject, which an earlier step has made
 * @param empty a new instance of the subject
 */
public record Material(
    List<Row> rows,
    List<Integer> numbers,
    List<Integer> choices,
    Expression sibling,
    Expression empty) {
  /** What a call needs from its step. */
  public enum Need {
    ROW,
    ROWS,
    NUMBER,
    CHOICE,
    SIBLING,

    /** Nothing, but a function gives answers, which may lead the method round in a circle. */
    ANSWER,

    /** Nothing, but a comparator is given, which a sorted collection may take for its own. */
    ORDER,

    /** Nothing, but an argument is a guess at what the method wants, as any text or array is. */
    GUESS
  }

  Row row(int index) {
    return rows.get(Math.min(index, rows.size() - 1));
  }

  /** The material for one element of a collection. */
  Material about(Row row) {
    return new Material(List.of(row), numbers, choices, sibling, empty);
  }
}
