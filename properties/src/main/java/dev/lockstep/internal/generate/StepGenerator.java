package dev.lockstep.internal.generate;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Result;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Gives an operation its arguments, so that about half of the keys that it names are present. */
final class StepGenerator {
  /** Bulk operations on lists take the product of both sizes. */
  private static final int MOST_IN_BULK = 100;

  /** An argument of the subject's class may have held and lost up to so many other elements. */
  private static final int MOST_FORMER = 30;

  private final SplittableRandom random;
  private final KeyPool pool;
  private final int spread;
  private final CodeConstants constants;

  /** Inserted, and probably still there. */
  private final List<Row> inserted = new ArrayList<>();

  private int frontier;
  private int lastId = Step.ROOT;

  StepGenerator(KeyPool pool, ProgramPlan plan, SplittableRandom random) {
    this.pool = pool;
    this.random = random;
    this.spread = plan.size() + 1;
    this.constants = plan.constants();
  }

  Step any(Handle handle, Operation operation) {
    List<Row> items = operation.isBulk() ? bulk(handle, operation) : some(operation.rows());
    List<Variant> variants = operation.variants();
    boolean plain =
        variants.isEmpty()
            || random.nextInt(12 + 2 * variants.size())
                < (operation.facet() == Facet.VALUE ? 6 : 12);
    Variant variant = plain ? Variant.PLAIN : variants.get(random.nextInt(variants.size()));
    if (variants.contains(Variant.ALIAS)
        && handle.store().profile().has(Trait.CASE_INSENSITIVE)
        && items.get(0).key() instanceof String text
        && LetterCase.isDisputed(text)
        && operation.law() == Law.LOOKUP) {
      // Few keys have such a letter, so each chance is taken.
      variant = Variant.ALIAS;
    }
    boolean tooCostly =
        variant == Variant.SELF && operation.isBulk() && handle.store().size() > MOST_IN_BULK;
    Step step = step(handle, operation, items, tooCostly ? Variant.PLAIN : variant);
    return step.variant() == Variant.SAME_CLASS
        ? step.withNumbers(
            step.number(0), random.nextBoolean() ? 0 : random.nextInt(1, MOST_FORMER))
        : step;
  }

  /** A step of another program, with a new id and the given target. */
  Step copied(Step step, Handle handle) {
    List<Row> items = pool.adopted(step.rows());
    if (step.operation().effect() == Effect.INSERT || step.operation().is(Operation.Mark.OPENS)) {
      inserted.addAll(items);
    }
    int id = step.id() == Step.UNNAMED ? Step.UNNAMED : ++lastId;
    return step.withRows(items).withId(id).withTarget(handle.id());
  }

  /** Fresh keys will be those from this number on. */
  void startKeysAt(int number) {
    frontier = number;
  }

  void startIdsAfter(int id) {
    lastId = id;
  }

  int lastId() {
    return lastId;
  }

  Step plain(Handle handle, Operation operation) {
    return step(handle, operation, some(operation.rows()), Variant.PLAIN);
  }

  Step inserting(Handle handle, Operation operation) {
    Row item = fresh();
    inserted.add(item);
    return step(handle, operation, copies(operation.rows(), item), Variant.PLAIN);
  }

  Step removing(Handle whole, Operation operation, boolean eldestFirst) {
    if (inserted.isEmpty()) {
      inserted.addAll(whole.rows());
    }
    Row item =
        inserted.isEmpty()
            ? item()
            : inserted.remove(eldestFirst ? 0 : random.nextInt(inserted.size()));
    return step(whole, operation, copies(operation.rows(), item), Variant.PLAIN);
  }

  /** The usual list of one item is quicker to read. */
  private static List<Row> copies(int count, Row item) {
    return count == 1 ? List.of(item) : Collections.nCopies(count, item);
  }

  Step opening(Handle root, Operation operation, int size) {
    List<Row> items = new ArrayList<>();
    while (operation.isBulk() && items.size() < size) {
      items.add(random.nextInt(8) == 0 ? item() : fresh());
    }
    inserted.addAll(items);
    int capacity =
        random.nextInt(4) == 0 ? size : random.nextInt(-1, random.nextBoolean() ? 5 : 70);
    return step(root, operation, items, Variant.PLAIN)
        .withNumbers(capacity, random.nextInt(Integer.MAX_VALUE));
  }

  /** The subject came with contents, which later steps should name. */
  void adopt(List<Row> contents) {
    inserted.addAll(contents);
  }

  Row item() {
    if (!inserted.isEmpty() && random.nextBoolean()) {
      Row known = inserted.get(random.nextInt(inserted.size()));
      return random.nextBoolean() ? known : Row.of(known.key(), pool.value());
    }
    return pool.item(
        Math.max(0, frontier - spread)
            + random.nextInt(frontier == 0 ? spread : Math.min(frontier, spread) + 2));
  }

  Row fresh() {
    return pool.item(frontier++);
  }

  Step step(Handle handle, Operation operation, List<Row> items, Variant variant) {
    int[] numbers = new int[operation.numbers()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = index(handle.size());
    }
    if (operation.params().contains(Param.END)
        && numbers[1] >= 0
        && numbers[0] > numbers[1]
        && random.nextInt(8) > 0) {
      numbers = new int[] {numbers[1], numbers[0]};
    }
    boolean makes = operation.result() == Result.HANDLE || handle.has(Facet.ITERATOR);
    Step step =
        Step.of(makes ? ++lastId : Step.UNNAMED, handle.id(), operation, items, variant, numbers);
    List<Store> siblings =
        operation.params().contains(Param.SIBLING) ? handle.store().siblings() : List.of();
    return siblings.isEmpty()
        ? step
        : step.withResults(any -> siblings.get(random.nextInt(siblings.size())).whole().id());
  }

  private int index(int size) {
    return switch (random.nextInt(20)) {
      case 0 -> Operands.BELOW;
      case 1 -> Operands.BEYOND;
      case 2, 3 -> 0;
      case 4, 5 -> size;
      case 6, 7, 8 -> constants.size(size, size, random).orElseGet(() -> random.nextInt(size + 2));
      default -> random.nextInt(size + 2);
    };
  }

  private List<Row> some(int count) {
    if (count < 2) {
      return count == 0 ? List.of() : List.of(item());
    }
    List<Row> items = new ArrayList<>(count);
    while (items.size() < count) {
      items.add(item());
    }
    return items;
  }

  /** The contents of another instance. Two trees are joined in other ways once both are deep. */
  List<Row> forSibling(Handle handle, Operation operation) {
    if (operation.effect() != Effect.INSERT || random.nextInt(3) > 0) {
      List<Row> items = new ArrayList<>(bulk(handle, operation));
      if (handle.store().profile().family().isKeyed()) {
        // Equal tables that were filled in different orders are laid out differently.
        Collections.shuffle(items, new Random(random.nextLong()));
      }
      items.addAll(
          some(random.nextInt(3) == 0 ? random.nextInt(Math.min(2 * spread, MOST_IN_BULK)) : 0));
      return items;
    }
    return Stream.generate(this::fresh).limit(random.nextInt(2 * handle.size() + 2)).toList();
  }

  private List<Row> bulk(Handle handle, Operation operation) {
    int size = handle.store().size();
    int choice = random.nextInt(8);
    if (choice < 4 || size > MOST_IN_BULK) {
      return some(choice & 3);
    }
    List<Row> items = new ArrayList<>();
    if (operation.effect() == Effect.INSERT) {
      for (int count = random.nextInt(Math.min(2 * spread, MOST_IN_BULK)); count > 0; count--) {
        items.add(choice == 4 ? item() : fresh());
      }
      return items;
    }
    // All but a few, or about half, and sometimes more than there is.
    int dropped = choice == 4 ? size / 2 + 1 : random.nextInt(4);
    for (Row held : handle.store().whole().rows()) {
      if (random.nextInt(size) >= dropped) {
        items.add(held);
      }
    }
    items.addAll(some(choice == 7 ? 3 : 0));
    return items;
  }
}
