package dev.lockstep.internal.operation;

import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;

/**
 * One call in a program. A step whose target is missing is skipped, so any sublist of a program is
 * a program.
 *
 * @param id names the handle that the step makes, if it makes one
 * @param target the id of the step that made the receiver
 * @param first an index, a flag or a size, as the operation has it
 * @param second another such
 */
public record Step(
    int id,
    int target,
    Operation operation,
    List<Item> items,
    int first,
    int second,
    Variant variant) {
  /** The id of the subject itself, which is there before the first step. */
  public static final int ROOT = 0;

  /** The id of a step whose result no other step uses. */
  public static final int UNNAMED = -1;

  private static final int TURNS_IN_A_STEP = 4;

  public static Step of(int target, Operation operation, Item... items) {
    return new Step(UNNAMED, target, operation, List.of(items), 0, 0, Variant.PLAIN);
  }

  /** Whether its items are too many to be written out or changed one by one. */
  public boolean hasSeries() {
    return items instanceof Series;
  }

  /** How many steps of a budget it counts as. A turn of a loop is much cheaper than a step. */
  public int work() {
    return hasSeries() ? 1 + items.size() / TURNS_IN_A_STEP : 1;
  }

  public Step withTarget(int other) {
    return new Step(id, other, operation, items, first, second, variant);
  }

  public Step withOperation(Operation other) {
    Variant kept = other.variants().contains(variant) ? variant : Variant.PLAIN;
    return new Step(id, target, other, items, first, second, kept);
  }

  public Step withItems(List<Item> others) {
    return new Step(id, target, operation, others, first, second, variant);
  }

  public Step withNumbers(int otherFirst, int otherSecond) {
    return new Step(id, target, operation, items, otherFirst, otherSecond, variant);
  }

  public Step withVariant(Variant other) {
    return new Step(id, target, operation, items, first, second, other);
  }
}
