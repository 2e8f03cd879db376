package dev.lockstep.internal.argument;

import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of an operation. A template writes it as {@code {key}}, and a further one of the
 * same sort that is to have a value of its own as {@code {key2}}, {@code {key3}} and so on.
 */
public final class Hole {
  /** For a parameter that needs nothing from the step, such as the subject's class. */
  private static final Argument NOTHING = new Argument.Built(Variant.PLAIN, List.of());

  private final Param param;
  private final int offset;
  private final List<Slot> slots;

  /** The slot of an argument that is its one operand, as most are. */
  private final @Nullable Slot only;

  public Hole(String name) {
    int end = name.length();
    while (Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    this.param = Param.named(name.substring(0, end));
    this.offset = end == name.length() ? 0 : Integer.parseInt(name.substring(end)) - 1;
    this.slots = shifted(param.slots());
    this.only = param.isBuilt() || slots.isEmpty() ? null : slots.get(0);
  }

  private List<Slot> shifted(List<Slot> some) {
    return offset == 0 ? some : some.stream().map(slot -> slot.later(offset)).toList();
  }

  public Param param() {
    return param;
  }

  /** The types of the operands that an argument of this form has. */
  public List<Slot> slots(Variant variant) {
    List<Slot> more =
        switch (variant) {
          // How many other elements the instance has held before.
          case SAME_CLASS -> List.of(Slot.NUMBER.later(1));
          case TELLING -> List.of(Slot.NUMBER, Slot.NUMBER.later(1));
          default -> List.of();
        };
    return more.isEmpty() ? slots : Stream.concat(slots.stream(), shifted(more).stream()).toList();
  }

  /** The argument, out of these values. It is plain if the parameter lacks the wanted form. */
  public Argument fill(List<Row> rows, int[] numbers, int result, Variant wanted) {
    return only != null && wanted == Variant.PLAIN
        ? only.fill(rows, numbers, result, wanted)
        : of(wanted, (slot, form) -> slot.fill(rows, numbers, result, form));
  }

  /**
   * The argument whose operands the function makes, each for its type and with the form that it
   * bears.
   */
  public Argument of(Variant wanted, BiFunction<Slot, Variant, Argument> operand) {
    Variant variant = param.has(wanted) ? wanted : Variant.PLAIN;
    if (!param.isBuilt()) {
      return only == null ? NOTHING : operand.apply(only, variant);
    }
    List<Slot> types = slots(variant);
    Argument[] operands = new Argument[types.size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = operand.apply(types.get(i), Variant.PLAIN);
    }
    return new Argument.Built(variant, List.of(operands));
  }
}
