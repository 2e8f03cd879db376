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
import dev.lockstep.internal.subject.Family;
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
  static final int MOST_IN_BULK = 100;

  /** An argument of the subject's class may have held and lost up to so many other elements. */
  private static final int MOST_FORMER = 30;

  private static final int[] NO_NUMBERS = {};

  private final SplittableRandom random;
  private final KeyPool pool;
  private final boolean hasValues;
  private final int spread;
  private final CodeConstants constants;

  /** Inserted, and probably still there. */
  private final List<Row> inserted = new ArrayList<>();

  private int frontier;
  private int lastId = Step.ROOT;

  StepGenerator(Family family, KeyPool pool, ProgramPlan plan, SplittableRandom random) {
    this.hasValues = family.hasValues();
    this.pool = pool;
    this.random = random;
    this.spread = plan.size() + 1;
    this.constants = plan.constants();
  }

  Step any(Handle handle, Operation operation) {
    List<Row> rows = operation.isBulk() ? bulk(handle, operation) : some(operation.rows());
    List<Variant> variants = operation.variants();
    boolean plain =
        variants.isEmpty()
            || random.nextInt(12 + 2 * variants.size())
                < (operation.facet() == Facet.VALUE ? 6 : 12);
    Variant variant = plain ? Variant.PLAIN : variants.get(random.nextInt(variants.size()));
    if (handle.store().profile().has(Trait.CASE_INSENSITIVE)
        && variants.contains(Variant.ALIAS)
        && rows.get(0).key() instanceof String text
        && LetterCase.isDisputed(text)
        && operation.law() == Law.LOOKUP) {
      // Few keys have such a letter, so each chance is taken.
      variant = Variant.ALIAS;
    }
    boolean tooCostly =
        variant == Variant.SELF && operation.isBulk() && handle.store().size() > MOST_IN_BULK;
    Step step = step(handle, operation, rows, tooCostly ? Variant.PLAIN : variant);
    return step.variant() == Variant.SAME_CLASS
        ? step.withNumbers(
            step.number(0), random.nextBoolean() ? 0 : random.nextInt(1, MOST_FORMER))
        : step;
  }

  /** A step of another program, with a new id and the given target. */
  Step copied(Step step, Handle handle) {
    int id = step.id() == Step.UNNAMED ? Step.UNNAMED : ++lastId;
    Step copy = new Step(id, handle.id(), step.operation(), step.arguments());
    // Only an order of the subject's own can make two keys one.
    return handle.store().profile().order() == null
        ? copy
        : copy.withRows(pool.adopted(step.rows()));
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
    Row row = fresh();
    inserted.add(row);
    return step(handle, operation, copies(operation.rows(), row), Variant.PLAIN);
  }

  Step insertingMany(Handle handle, Operation operation, int count) {
    List<Row> rows = Stream.generate(this::fresh).limit(count).toList();
    inserted.addAll(rows);
    return step(handle, operation, rows, Variant.PLAIN);
  }

  /** Which of the elements a removal names. */
  enum Victim {
    ELDEST,
    NEWEST,
    ANY
  }

  Step removing(Handle whole, Operation operation, Victim victim) {
    if (inserted.isEmpty()) {
      inserted.addAll(whole.rows());
    }
    int count = inserted.size();
    Row row =
        count == 0
            ? row()
            : inserted.remove(
                switch (victim) {
                  case ELDEST -> 0;
                  case NEWEST -> count - 1;
                  case ANY -> random.nextInt(count);
                });
    return step(whole, operation, copies(operation.rows(), row), Variant.PLAIN);
  }

  /** The usual list of one row is quicker to read. */
  private static List<Row> copies(int count, Row row) {
    return count == 1 ? List.of(row) : Collections.nCopies(count, row);
  }

  Step opening(Handle root, Operation operation, int size) {
    List<Row> rows = new ArrayList<>();
    while (operation.isBulk() && rows.size() < size) {
      rows.add(random.nextInt(8) == 0 ? row() : fresh());
    }
    inserted.addAll(rows);
    int capacity =
        random.nextInt(4) == 0 ? size : random.nextInt(-1, random.nextBoolean() ? 5 : 70);
    return step(root, operation, rows, Variant.PLAIN)
        .withNumbers(capacity, random.nextInt(Integer.MAX_VALUE));
  }

  /** Takes these for the contents, which later steps should name. */
  void adopt(List<Row> contents) {
    inserted.clear();
    inserted.addAll(contents);
  }

  Row row() {
    if (!inserted.isEmpty() && random.nextBoolean()) {
      Row known = inserted.get(random.nextInt(inserted.size()));
      return !hasValues || random.nextBoolean() ? known : known.with(Row.VALUE, pool.value());
    }
    return pool.row(
        Math.max(0, frontier - spread)
            + random.nextInt(frontier == 0 ? spread : Math.min(frontier, spread) + 2));
  }

  Row fresh() {
    return pool.row(frontier++);
  }

  Step step(Handle handle, Operation operation, List<Row> rows, Variant variant) {
    int[] numbers = operation.takesNumbers() ? new int[operation.numbers()] : NO_NUMBERS;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = index(handle.size());
    }
    if (numbers.length > 1
        && operation.params().contains(Param.END)
        && numbers[1] >= 0
        && numbers[0] > numbers[1]
        && random.nextInt(8) > 0) {
      numbers = new int[] {numbers[1], numbers[0]};
    }
    boolean makes =
        operation.result() == Result.HANDLE
            || handle.has(Facet.ITERATOR)
            || operation.is(Operation.Mark.UNMODELLED);
    Step step =
        Step.of(makes ? ++lastId : Step.UNNAMED, handle.id(), operation, rows, variant, numbers);
    List<Store> siblings = takesSibling(operation) ? handle.store().siblings() : List.of();
    return siblings.isEmpty()
        ? step
        : step.withResults(any -> siblings.get(random.nextInt(siblings.size())).whole().id());
  }

  static boolean takesSibling(Operation operation) {
    // The mark is far quicker to ask, and no method of java.util takes one.
    return operation.is(Operation.Mark.UNBOUND) && operation.params().contains(Param.SIBLING);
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
      return count == 0 ? List.of() : List.of(row());
    }
    List<Row> rows = new ArrayList<>(count);
    while (rows.size() < count) {
      rows.add(row());
    }
    return rows;
  }

  /** The contents of another instance. Two trees are joined in other ways once both are deep. */
  List<Row> forSibling(Handle handle, Operation operation) {
    if (operation.effect() != Effect.INSERT || random.nextInt(3) > 0) {
      List<Row> rows = new ArrayList<>(bulk(handle, operation));
      if (handle.store().profile().family().isKeyed()) {
        // Equal tables that were filled in different orders are laid out differently.
        Collections.shuffle(rows, new Random(random.nextLong()));
      }
      rows.addAll(
          some(random.nextInt(3) == 0 ? random.nextInt(Math.min(2 * spread, MOST_IN_BULK)) : 0));
      return rows;
    }
    return Stream.generate(this::fresh).limit(random.nextInt(2 * handle.size() + 2)).toList();
  }

  private List<Row> bulk(Handle handle, Operation operation) {
    int size = handle.store().size();
    int choice = random.nextInt(8);
    if (choice < 4 || size > MOST_IN_BULK) {
      return some(choice & 3);
    }
    List<Row> rows = new ArrayList<>();
    if (operation.effect() == Effect.INSERT) {
      for (int count = random.nextInt(Math.min(2 * spread, MOST_IN_BULK)); count > 0; count--) {
        rows.add(choice == 4 ? row() : fresh());
      }
      return rows;
    }
    // All but a few, or about half, and sometimes more than there is.
    int dropped = choice == 4 ? size / 2 + 1 : random.nextInt(4);
    for (Row held : handle.store().whole().rows()) {
      if (random.nextInt(size) >= dropped) {
        rows.add(held);
      }
    }
    rows.addAll(some(choice == 7 ? 3 : 0));
    return rows;
  }
}
