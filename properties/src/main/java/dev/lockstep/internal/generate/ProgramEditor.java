package dev.lockstep.internal.generate;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Operands;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes a few random edits to a program. A step that an edit leaves senseless is just skipped. */
final class ProgramEditor {
  private static final int MOST_EDITS = 3;
  private static final int MOST_REPEATS = 300;
  private static final int MOST_STEPS = 2000;

  private final StepGenerator generator;
  private final CodeConstants constants;
  private final SplittableRandom random;
  private final List<Step> steps;

  ProgramEditor(
      List<Step> parent,
      StepGenerator generator,
      CodeConstants constants,
      SplittableRandom random) {
    this.steps = new ArrayList<>(parent);
    this.generator = generator;
    this.constants = constants;
    this.random = random;
  }

  List<Step> edited() {
    for (int left = random.nextInt(-1, MOST_EDITS + 1); left > 0 && !steps.isEmpty(); left--) {
      int index = nearTheEnd(steps.size(), random);
      Step step = steps.get(index);
      switch (random.nextInt(6)) {
        case 0 ->
            steps.subList(index, Math.min(steps.size(), index + random.nextInt(1, 5))).clear();
        case 1 -> steps.add(index, steps.get(random.nextInt(steps.size())));
        case 2 -> steps.set(index, withOtherVariant(step));
        case 3 -> steps.set(index, step.withOperands(this::perhapsOther));
        default -> stretch(index);
      }
    }
    return steps;
  }

  /** Half of the places are among the last three, as the last step is the one that was new. */
  static int nearTheEnd(int length, SplittableRandom random) {
    int reach = random.nextBoolean() ? Math.min(3, length) : length;
    return length - 1 - random.nextInt(Math.max(1, reach));
  }

  private Step withOtherVariant(Step step) {
    List<Variant> variants = step.operation().variants();
    return variants.isEmpty()
        ? step.withOperands(this::perhapsOther)
        : step.withVariant(variants.get(random.nextInt(variants.size())));
  }

  private Argument perhapsOther(Argument operand) {
    if (random.nextInt(3) == 0) {
      return operand;
    } else if (operand instanceof Argument.Numeral number) {
      int near = Math.min(number.value(), MOST_STEPS) + random.nextInt(-3, 4);
      return new Argument.Numeral(
          constants.size(MOST_STEPS, MOST_STEPS, random).orElse(Math.max(Operands.BEYOND, near)));
    }
    Row row = generator.row();
    if (operand instanceof Argument.Part part) {
      return new Argument.Part(part.column(), row.get(part.column()), part.variant());
    } else if (operand instanceof Argument.Elements all) {
      List<Row> rows = new ArrayList<>(all.rows());
      rows.add(random.nextInt(rows.size() + 1), row);
      return new Argument.Elements(rows);
    }
    return operand instanceof Argument.Element one
        ? new Argument.Element(row, one.variant())
        : operand;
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
      Map<@Nullable Object, @Nullable Object> keys = new HashMap<>();
      for (Step step : part) {
        if (step.operation().effect() == Effect.INSERT) {
          step.rows().forEach(row -> keys.put(row.key(), generator.fresh().key()));
        }
        if (step.operation().law() != Law.COPY) {
          repeats.add(
              step.withParts(
                  (column, old) -> column == Row.KEY ? keys.getOrDefault(old, old) : old));
        }
      }
    }
    steps.addAll(random.nextBoolean() ? end + 1 : end + 1 - part.size(), repeats);
  }
}
