package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Hole;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Slot;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Arrays;
import java.util.List;

/** The parameters of an operation, and the way between its arguments and the elements they name. */
final class Parameters {
  private final List<Hole> holes;
  private final List<Param> params;
  private final int rows;
  private final int numbers;

  /** The place of the first parameter that takes any number of elements; -1 if there is none. */
  private final int bulk;

  /** One bit for each column that some argument has a part in. */
  private final int columns;

  Parameters(List<String> names) {
    this.holes = names.stream().map(Hole::new).toList();
    this.params = holes.stream().map(Hole::param).toList();
    int rowCount = 0;
    int numberCount = 0;
    int firstBulk = -1;
    int named = 0;
    for (int place = holes.size() - 1; place >= 0; place--) {
      for (Slot slot : holes.get(place).slots(Variant.PLAIN)) {
        rowCount = slot.namesRow() ? Math.max(rowCount, slot.index() + 1) : rowCount;
        switch (slot.type()) {
          case PART -> named |= 1 << slot.column();
          case ELEMENT -> named = -1;
          case ELEMENTS -> firstBulk = place;
          case NUMBER -> numberCount = Math.max(numberCount, slot.index() + 1);
          case RESULT -> {}
        }
      }
    }
    this.rows = rowCount;
    this.numbers = numberCount;
    this.bulk = firstBulk;
    this.columns = firstBulk < 0 ? named : -1;
  }

  List<Hole> holes() {
    return holes;
  }

  List<Param> params() {
    return params;
  }

  int rows() {
    return rows;
  }

  int numbers() {
    return numbers;
  }

  boolean isBulk() {
    return bulk >= 0;
  }

  boolean names(int column) {
    return (columns >> column & 1) != 0;
  }

  List<Argument> fill(List<Row> given, int[] givenNumbers, int result, Variant variant) {
    if (holes.isEmpty()) {
      return List.of();
    } else if (holes.size() == 1) {
      return List.of(holes.get(0).fill(given, givenNumbers, result, variant));
    }
    Argument[] arguments = new Argument[holes.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = holes.get(i).fill(given, givenNumbers, result, variant);
    }
    return List.of(arguments);
  }

  List<Row> rowsOf(List<Argument> arguments) {
    if (bulk >= 0) {
      Argument argument = arguments.get(bulk);
      Argument first =
          argument instanceof Argument.Built built ? built.operands().get(0) : argument;
      return ((Argument.Elements) first).rows();
    } else if (rows == 0) {
      return List.of();
    }
    Row[] named = new Row[rows];
    for (int index = 0; index < rows; index++) {
      named[index] = row(arguments, index);
    }
    return Arrays.asList(named);
  }

  /**
   * A column that the row has no part of its own in takes that of another: one key may get two
   * values.
   */
  private Row row(List<Argument> arguments, int index) {
    Row row = Row.of(null);
    int own = 0;
    for (int i = 0; i < arguments.size(); i++) {
      List<Slot> slots = holes.get(i).slots(Variant.PLAIN);
      List<Argument> operands = arguments.get(i).operands();
      for (int j = 0; j < slots.size(); j++) {
        boolean here = slots.get(j).index() == index;
        if (here && operands.get(j) instanceof Argument.Element element) {
          return element.row();
        } else if (operands.get(j) instanceof Argument.Part part
            && (own >> part.column() & 1) == 0) {
          row = row.with(part.column(), part.value());
          own |= here ? 1 << part.column() : 0;
        }
      }
    }
    return row;
  }
}
