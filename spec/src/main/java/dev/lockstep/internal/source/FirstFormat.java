package dev.lockstep.internal.source;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads the steps of program text 1, which releases 0.1.0 and 0.2.0 have stored. A line has the id,
 * the target, the operation, one variant, two numbers, and then keys and values in turn.
 */
final class FirstFormat {
  private final Profile profile;

  /**
   * The instances that the steps so far have made, the newest first. Builders are not among them.
   */
  private final List<Integer> instances = new ArrayList<>(List.of(Step.ROOT));

  FirstFormat(Profile profile) {
    this.profile = profile;
  }

  /** Takes the words that follow the operation. */
  Step step(int id, int target, Operation operation, Deque<String> words) {
    Variant variant = Variant.valueOf(words.remove());
    int first = Integer.parseInt(words.remove());
    int second = Integer.parseInt(words.remove());
    Step step = Step.of(id, target, operation, rows(words), variant, first, second);
    List<Integer> others = new ArrayList<>(instances);
    if (others.remove((Object) target) && profile.isPersistent()) {
      others.add(target);
    }
    if (id != Step.UNNAMED && operation.law() == Law.COPY && operation.opens().isEmpty()) {
      instances.add(0, id);
    }
    // The second number has picked the other instance by counting.
    return others.isEmpty()
        ? step
        : step.withResults(any -> others.get(Math.floorMod(second, others.size())));
  }

  private List<Row> rows(Deque<String> words) {
    if (!words.isEmpty() && words.peek().startsWith(ElementText.SERIES)) {
      return ElementText.series(words.remove(), profile);
    }
    List<Row> rows = new ArrayList<>();
    while (!words.isEmpty()) {
      rows.add(
          Row.of(
              ElementText.value(words.remove(), profile.keys()),
              ElementText.value(words.remove(), profile.values())));
    }
    return rows;
  }
}
