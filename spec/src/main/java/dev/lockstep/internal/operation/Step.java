package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.argument.Slot;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call in a program: a receiver, an operation, and a typed argument for each of its parameters.
 * A step that names a missing result is skipped, so any sublist of a program is a program.
 */
public final class Step {
  /** The id of the subject itself, which is there before the first step. */
  public static final int ROOT = 0;

  /** The id of a step whose result no other step uses. */
  public static final int UNNAMED = -1;

  private static final int TURNS_IN_A_STEP = 4;
  private static final int[] NO_NUMBERS = {};

  private final int id;
  private final int target;
  private final Operation operation;
  private final Argument[] arguments;
  private final Variant variant;
  private final boolean namesNoNull;

  public Step(int id, int target, Operation operation, List<Argument> arguments) {
    this(id, target, operation, arguments.toArray(new Argument[0]));
  }

  /** Takes the array over. */
  public Step(int id, int target, Operation operation, Argument... arguments) {
    this.id = id;
    this.target = target;
    this.operation = operation;
    this.arguments = arguments;
    Variant form = Variant.PLAIN;
    boolean noNull = true;
    for (Argument argument : arguments) {
      // The usual argument comes first, as a call through the interface costs more than all the
      // rest.
      if (argument instanceof Argument.Part part) {
        form = form == Variant.PLAIN ? part.variant() : form;
        noNull &= part.value() != null;
      } else {
        form = form == Variant.PLAIN ? argument.variant() : form;
        noNull &= !argument.hasNull();
      }
    }
    this.variant = form;
    this.namesNoNull = noNull;
  }

  /** The plain call on these elements, of which each parameter takes the part that it needs. */
  public static Step of(int target, Operation operation, Row... rows) {
    return of(UNNAMED, target, operation, List.of(rows), Variant.PLAIN, NO_NUMBERS);
  }

  /** The call on these elements and numbers. An earlier result that it takes is its receiver. */
  public static Step of(
      int id, int target, Operation operation, List<Row> rows, Variant variant, int... numbers) {
    return new Step(id, target, operation, operation.fill(rows, numbers, target, variant));
  }

  /** Names the result of the step, if later ones can use it. */
  public int id() {
    return id;
  }

  /** The id of the step that made the receiver. */
  public int target() {
    return target;
  }

  public Operation operation() {
    return operation;
  }

  public List<Argument> arguments() {
    return List.of(arguments);
  }

  Arguments make(Handle receiver, Side side) {
    return operation.arguments(arguments, receiver, side);
  }

  public Argument argument(int place) {
    return arguments[place];
  }

  /** The form of the argument that is not plain. A step has one such at most. */
  public Variant variant() {
    return variant;
  }

  /** Whether all its arguments have their plain form, and none has a null in it. */
  public boolean isPlain() {
    return namesNoNull && variant == Variant.PLAIN;
  }

  /** The plain values that its arguments are made of, in their order. */
  public List<Argument> operands() {
    return Stream.of(arguments).flatMap(argument -> argument.operands().stream()).toList();
  }

  /** The elements that it names, put together from its operands. A part that it lacks is null. */
  public List<Row> rows() {
    return operation.rowsOf(arguments);
  }

  /** The number of that {@linkplain Slot#index index}; 0 if the call takes none such. */
  public int number(int index) {
    for (int i = 0; i < arguments.length; i++) {
      List<Slot> slots = operation.holes().get(i).slots(arguments[i].variant());
      for (int j = 0; j < slots.size(); j++) {
        if (slots.get(j).index() == index
            && arguments[i].operands().get(j) instanceof Argument.Numeral number) {
          return number.value();
        }
      }
    }
    return 0;
  }

  /** The id of the earlier result that it takes as an argument; its target if it takes none. */
  public int result() {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Argument.Result result) {
        return result.step();
      }
    }
    return target;
  }

  /** Whether it names null for a part in that column. */
  public boolean namesNull(int column) {
    return !namesNoNull
        && operation.names(column)
        && rows().stream().anyMatch(row -> row.get(column) == null);
  }

  /** Whether its elements are too many to be written out or changed one by one. */
  public boolean hasSeries() {
    return operation.isBulk() && rows() instanceof Series;
  }

  /** How many steps of a budget it counts as. A turn of a loop is much cheaper than a step. */
  public int work() {
    return hasSeries() ? 1 + rows().size() / TURNS_IN_A_STEP : 1;
  }

  public Step withId(int other) {
    return new Step(other, target, operation, arguments);
  }

  public Step withTarget(int other) {
    return new Step(id, other, operation, arguments);
  }

  /** The step with each id that it uses changed: that of its receiver, and those of arguments. */
  public Step withUses(IntUnaryOperator change) {
    return withTarget(change.applyAsInt(target)).withResults(change);
  }

  /** The step with the id of each earlier result among its arguments changed. */
  public Step withResults(IntUnaryOperator change) {
    return withOperands(
        operand ->
            operand instanceof Argument.Result result
                ? new Argument.Result(change.applyAsInt(result.step()))
                : operand);
  }

  /** The step with each of its {@link #operands} changed, in their order. */
  public Step withOperands(UnaryOperator<Argument> change) {
    return new Step(
        id, target, operation, Stream.of(arguments).map(each -> each.map(change)).toList());
  }

  /** The step with each part of each element that it names changed, given its column. */
  public Step withParts(BiFunction<Integer, @Nullable Object, @Nullable Object> change) {
    UnaryOperator<Row> ofRow = row -> Row.made(row.columns(), at -> change.apply(at, row.get(at)));
    return withOperands(
        operand -> {
          if (operand instanceof Argument.Part part) {
            return new Argument.Part(
                part.column(), change.apply(part.column(), part.value()), part.variant());
          } else if (operand instanceof Argument.Element element) {
            return new Argument.Element(ofRow.apply(element.row()), element.variant());
          }
          return operand instanceof Argument.Elements all
              ? new Argument.Elements(all.rows().stream().map(ofRow).toList())
              : operand;
        });
  }

  /** Another call on the same values, as far as it can take them. */
  public Step withOperation(Operation other) {
    return as(other, rows());
  }

  /** Another call, on those elements and on the same numbers. */
  public Step as(Operation other, List<Row> rows) {
    return refilled(other, rows, variant(), numbers());
  }

  public Step withRows(List<Row> others) {
    return as(operation, others);
  }

  public Step withNumbers(int... others) {
    return refilled(operation, rows(), variant(), others);
  }

  public Step withVariant(Variant other) {
    return other == variant() ? this : refilled(operation, rows(), other, numbers());
  }

  private int[] numbers() {
    return IntStream.range(0, operation.numbers() + 2).map(this::number).toArray();
  }

  private Step refilled(Operation other, List<Row> rows, Variant variant, int[] numbers) {
    return new Step(id, target, other, other.fill(rows, numbers, result(), variant));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && id == step.id
        && target == step.target
        && operation == step.operation
        && Arrays.equals(arguments, step.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, target, operation.id(), Arrays.hashCode(arguments));
  }

  @Override
  public String toString() {
    return id + " = " + target + "." + operation + Arrays.toString(arguments);
  }
}
