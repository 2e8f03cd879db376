package dev.lockstep.internal.pairing;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs code of the subject whose failure only answers a question. */
final class Experiments {
  private Experiments() {}

  /** Empty if the experiment throws, hangs or has no result. */
  static <T> Optional<T> attempt(Supplier<Optional<T>> experiment) {
    try {
      return Watchdog.call(Watchdog.PATIENT, experiment);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return Optional.empty();
    }
  }

  static boolean shows(BooleanSupplier behaviour) {
    return attempt(() -> Optional.of(behaviour.getAsBoolean())).orElse(false);
  }

  /** The items of an experiment. Their keys are no small indexes, and in no order. */
  static List<Row> items(ElementType keys, @Nullable ElementType values, int count, int trial) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, new Random(trial));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Row.of(
                    keys.nth(20 + trial + numbers.get(i)),
                    values == null ? null : values.nth(150 + trial + i)))
        .toList();
  }
}
