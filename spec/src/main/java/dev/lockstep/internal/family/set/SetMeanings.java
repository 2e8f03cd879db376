package dev.lockstep.internal.family.set;

import static dev.lockstep.internal.meaning.ParameterRole.FROM;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.TO;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.MeaningTable;
import dev.lockstep.internal.meaning.ReferenceCall;
import dev.lockstep.internal.vocabulary.Effect;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The meanings that need unique elements. */
final class SetMeanings {
  /** A range stays clear of the sign, on which libraries differ. */
  private static final long LAST_START = Integer.MAX_VALUE / 2;

  private SetMeanings() {}

  static void addTo(List<Meaning> meanings) {
    MeaningTable set = new MeaningTable(meanings);
    set.bulk(
            "toggle",
            "Adds the element if it is absent, and otherwise removes it",
            INSERT,
            c -> toggle(c, Collections.singleton(c.key())))
        .taking(KEY);
    set.bulk(
            "toggle-all",
            "Adds those of the elements that are absent, and removes the others",
            INSERT,
            c -> toggle(c, new LinkedHashSet<>(c.givenKeys())))
        .taking(KEYS);
    range(
        set,
        "add-range",
        "Adds the numbers from the first up to the second",
        INSERT,
        (c, numbers) -> c.keys().addAll(numbers));
    range(
        set,
        "remove-range",
        "Removes those numbers",
        REMOVE,
        (c, numbers) -> numbers.forEach(c.keys()::remove));
    range(set, "toggle-range", "Toggles those numbers", INSERT, SetMeanings::toggle);
  }

  private static void toggle(ReferenceCall call, Collection<?> elements) {
    for (Object element : elements) {
      if (!call.keys().remove(element)) {
        call.keys().add(element);
      }
    }
  }

  private static void range(
      MeaningTable set,
      String id,
      String text,
      Effect effect,
      BiConsumer<ReferenceCall, List<Object>> action) {
    set.bulk(id, text, effect, call -> action.accept(call, numbers(call)))
        .taking(FROM, TO)
        .when(
            call ->
                call.key() instanceof Number from
                    && from.longValue() >= 0
                    && from.longValue() < LAST_START);
  }

  private static List<Object> numbers(ReferenceCall call) {
    Number from = (Number) requireNonNull(call.key());
    return IntStream.range(0, call.length())
        .mapToObj(i -> KeyFamily.narrow(from.longValue() + i, from.getClass()))
        .toList();
  }
}
