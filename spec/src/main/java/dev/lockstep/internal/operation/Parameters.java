package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Hole;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Slot;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters of an operation, and the way between its arguments and the elements they name. */
final class Parameters {
  private static final Argument[] NO_ARGUMENTS = {};

  private final Hole[] holes;
  private final List<Param> params;
  private final int rows;
  private final int numbers;

  /** The place of the first parameter that takes any number of elements; -1 if there is none. */
  private final int bulk;

  /** One bit for each column of which some argument is a part. */
  private final int partColumns;

  /** Whether some argument has whole elements. */
  private final boolean whole;

  Parameters(List<String> names) {
    this.holes = names.stream().map(Hole::new).toArray(Hole[]::new);
    this.params = Stream.of(holes).map(Hole::param).toList();
    int rowCount = 0;
    int numberCount = 0;
    int firstBulk = -1;
    int named = 0;
    boolean element = false;
    for (int place = holes.length - 1; place >= 0; place--) {
      for (Slot slot : holes[place].slots(Variant.PLAIN)) {
        rowCount = slot.namesRow() ? Math.max(rowCount, slot.index() + 1) : rowCount;
        switch (slot.type()) {
          case PART -> named |= 1 << slot.column();
          case ELEMENT -> element = true;
          case ELEMENTS -> firstBulk = place;
          case NUMBER -> numberCount = Math.max(numberCount, slot.index() + 1);
          case RESULT -> {}
        }
      }
    }
    this.rows = rowCount;
    this.numbers = numberCount;
    this.bulk = firstBulk;
    this.partColumns = named;
    this.whole = element || firstBulk >= 0;
  }

  List<Hole> holes() {
    return List.of(holes);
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
    return whole || (partColumns >> column & 1) != 0;
  }

  Argument[] fill(List<Row> given, int[] givenNumbers, int result, Variant variant) {
    Argument[] arguments = holes.length == 0 ? NO_ARGUMENTS : new Argument[holes.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = holes[i].fill(given, givenNumbers, result, variant);
    }
    return arguments;
  }

  List<Row> rowsOf(Argument[] arguments) {
    if (bulk >= 0) {
      Argument argument = arguments[bulk];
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
  private Row row(Argument[] arguments, int index) {
    @Nullable Object[] parts =
        new Object[Integer.SIZE - Integer.numberOfLeadingZeros(partColumns | 1)];
    int own = 0;
    for (int i = 0; i < arguments.length; i++) {
      List<Slot> slots = holes[i].slots(Variant.PLAIN);
      for (int j = 0; j < slots.size(); j++) {
        boolean here = slots.get(j).index() == index;
        Argument operand =
            arguments[i] instanceof Argument.Built built ? built.operands().get(j) : arguments[i];
        if (here && operand instanceof Argument.Element element) {
          return element.row();
        } else if (operand instanceof Argument.Part part && (own >> part.column() & 1) == 0) {
          parts[part.column()] = part.value();
          own |= here ? 1 << part.column() : 0;
        }
      }
    }
    return Row.made(parts.length, column -> parts[column]);
  }
}
