package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a step gives to one parameter. It is a value: each side of the comparison makes its own
 * object from it, and generation, shrinking and the stored text need know nothing else of a call.
 */
public sealed interface Argument {

  default Variant variant() {
    return Variant.PLAIN;
  }

  /** The plain values that it is made of: itself, unless it is {@link Built}. */
  default List<Argument> operands() {
    return List.of(this);
  }

  /** Whether null is a part of some element in it. */
  default boolean hasNull() {
    return false;
  }

  /** The same, with each of its operands changed. */
  default Argument map(UnaryOperator<Argument> change) {
    return change.apply(this);
  }

  /** A key, a value, or whatever else stands in that column of a {@link Row}. */
  record Part(int column, @Nullable Object value, Variant variant) implements Argument {
    @Override
    public boolean hasNull() {
      return value == null;
    }
  }

  /** An element, of which the receiver takes what it shows: the key, the value or the entry. */
  record Element(Row row, Variant variant) implements Argument {
    @Override
    public boolean hasNull() {
      return row.hasNull();
    }
  }

  /** Any number of elements, which may be a {@link Series}. */
  record Elements(List<Row> rows) implements Argument {
    @Override
    public boolean hasNull() {
      for (int i = 0; !(rows instanceof Series) && i < rows.size(); i++) {
        if (rows.get(i).hasNull()) {
          return true;
        }
      }
      return false;
    }
  }

  /** An index, a size or a choice. The parameter fits it to the state. */
  record Numeral(int value) implements Argument {}

  /** What the step of that id has returned. */
  record Result(int step) implements Argument {}

  /** A function, a collection or an instance, which the parameter builds from the operands. */
  record Built(Variant variant, List<Argument> operands) implements Argument {
    @Override
    public boolean hasNull() {
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i).hasNull()) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Argument map(UnaryOperator<Argument> change) {
      return new Built(variant, operands.stream().map(change).toList());
    }
  }
}
