package dev.lockstep.internal.generate;

import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a few random edits to a program. A step that an edit leaves senseless is just skipped. */
final class ProgramEditor {
  private static final int MOST_EDITS = 3;
  private static final int MOST_REPEATS = 300;
  private static final int MOST_STEPS = 2000;

  /** Added to the ids of a spliced program, to keep them apart from the parent's. */
  private static final int DONOR_IDS = 1 << 20;

  private final StepWriter writer;
  private final CodeConstants constants;
  private final SplittableRandom random;
  private final List<Step> steps = new ArrayList<>();
  private final List<Row> items = new ArrayList<>();

  ProgramEditor(StepWriter writer, CodeConstants constants, SplittableRandom random) {
    this.writer = writer;
    this.constants = constants;
    this.random = random;
  }

  List<Step> edited(List<Step> parent, List<Step> donor) {
    steps.addAll(parent);
    Set<@Nullable Object> keys = new HashSet<>();
    for (Step step : parent) {
      for (int i = 0; step.operation().names(Row.KEY) && i < step.rows().size(); i++) {
        Row named = step.rows().get(i);
        items.add(
            step.operation().names(Row.VALUE) ? named : named.with(Row.VALUE, writer.pool.value()));
        keys.add(step.rows().get(i).key());
      }
    }
    writer.steps.startKeysAt(keys.size());
    for (int left = Math.max(0, random.nextInt(-1, MOST_EDITS + 1));
        left > 0 && !steps.isEmpty();
        left--) {
      int index = nearTheEnd(steps.size(), random);
      switch (random.nextInt(8)) {
        case 0 ->
            steps.subList(index, Math.min(steps.size(), index + 1 + random.nextInt(4))).clear();
        case 1 -> replaceKey();
        case 2 -> steps.set(index, withOtherItem(steps.get(index)));
        case 3 -> steps.set(index, withOtherForm(steps.get(index)));
        case 4 -> steps.add(index, steps.get(random.nextInt(steps.size())));
        case 5 -> splice(donor);
        default -> stretch(index);
      }
    }
    return steps;
  }

  /** Half of the places are among the last few, as the last step is the one that was new. */
  static int nearTheEnd(int length, SplittableRandom random) {
    return length
        - 1
        - random.nextInt(Math.max(1, random.nextBoolean() ? Math.min(3, length) : length));
  }

  private void replaceKey() {
    Object old = someItem().key();
    Object key = writer.pool.constantOr(random.nextInt(4 * items.size() + 16));
    steps.replaceAll(
        step ->
            mapped(
                step, item -> Objects.equals(item.key(), old) ? Row.of(key, item.value()) : item));
  }

  private Step withOtherItem(Step step) {
    List<Row> others = new ArrayList<>(step.rows());
    if (step.operation().isBulk() && random.nextBoolean()) {
      others.add(random.nextBoolean() ? someItem() : writer.steps.fresh());
    } else if (!others.isEmpty()) {
      others.set(
          random.nextInt(others.size()), random.nextInt(4) > 0 ? someItem() : writer.steps.fresh());
    }
    return step.withRows(others);
  }

  private Step withOtherForm(Step step) {
    List<Variant> variants = step.operation().variants();
    if (!step.operation().takesNumbers() || (!variants.isEmpty() && random.nextBoolean())) {
      return step.withVariant(
          variants.isEmpty() ? Variant.PLAIN : variants.get(random.nextInt(variants.size())));
    }
    return random.nextBoolean()
        ? step.withNumbers(otherNumber(step.number(0)), step.number(1))
        : step.withNumbers(step.number(0), otherNumber(step.number(1)));
  }

  private int otherNumber(int number) {
    return constants
        .size(MOST_STEPS, MOST_STEPS, random)
        .orElseGet(
            () -> Math.max(Operands.BEYOND, Math.min(number, MOST_STEPS) + random.nextInt(-3, 4)));
  }

  /** Repeats a few steps, with new keys each time in place of those that they insert. */
  private void stretch(int end) {
    List<Step> part = List.copyOf(steps.subList(Math.max(0, end - random.nextInt(3)), end + 1));
    int times =
        constants
            .size(MOST_REPEATS / 8, MOST_REPEATS, random)
            .orElseGet(() -> 1 + random.nextInt(1 << random.nextInt(1, 6)));
    List<Step> repeats = new ArrayList<>();
    for (int i = 0; i < times && steps.size() + repeats.size() < MOST_STEPS; i++) {
      Map<@Nullable Object, Row> renamed = new HashMap<>();
      for (Step step : part) {
        if (step.operation().effect() == Effect.INSERT) {
          step.rows()
              .forEach(item -> renamed.computeIfAbsent(item.key(), key -> writer.steps.fresh()));
        }
        if (!step.operation().is(Mark.OPENS) && step.operation().law() != Law.COPY) {
          repeats.add(mapped(step, item -> renamed.getOrDefault(item.key(), item)));
        }
      }
    }
    steps.addAll(random.nextBoolean() ? end + 1 : end + 1 - part.size(), repeats);
  }

  /** Appends the end of the donor, with this program's keys, and the steps that make its views. */
  private void splice(List<Step> donor) {
    int start = Math.max(0, donor.size() - 1 - random.nextInt(8));
    int own = instanceIn(steps);
    int other = instanceIn(donor);
    Set<Integer> needed = new HashSet<>();
    List<Step> tail = new ArrayList<>();
    Map<@Nullable Object, Row> renamed = new HashMap<>();
    for (int i = donor.size() - 1; i >= 0; i--) {
      Step step = donor.get(i);
      if ((i >= start || needed.contains(step.id())) && !step.operation().is(Mark.OPENS)) {
        needed.add(step.target());
        Step moved =
            step.withId(step.id() == Step.UNNAMED ? Step.UNNAMED : DONOR_IDS + step.id())
                .withUses(id -> id == other ? own : DONOR_IDS + id);
        tail.add(
            mapped(moved, item -> renamed.computeIfAbsent(item.key(), key -> ownItemFor(item))));
      }
    }
    Collections.reverse(tail);
    steps.addAll(tail);
  }

  private Row ownItemFor(Row foreign) {
    Row own = random.nextInt(4) > 0 ? someItem() : writer.steps.fresh();
    return Row.of(
        foreign.key() == null ? null : own.key(), foreign.value() == null ? null : own.value());
  }

  /** The id of the instance that a program starts on. */
  private static int instanceIn(List<Step> program) {
    return program.get(0).operation().is(Mark.OPENS) ? program.get(0).id() : Step.ROOT;
  }

  private Row someItem() {
    return items.isEmpty() ? writer.steps.fresh() : items.get(random.nextInt(items.size()));
  }

  private static Step mapped(Step step, UnaryOperator<Row> change) {
    List<Row> changed = new ArrayList<>(step.rows());
    changed.replaceAll(change);
    return step.withRows(changed);
  }
}
