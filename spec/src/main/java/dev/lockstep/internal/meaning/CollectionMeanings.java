package dev.lockstep.internal.meaning;

import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.FROM;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_KEY;
import static dev.lockstep.internal.meaning.ParameterRole.TO;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.queue.QueueOperations;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Item;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The meanings of sets, lists, queues and bags that do not count on a position. */
final class CollectionMeanings {
  /** A range stays clear of the sign, on which libraries differ. */
  private static final long LAST_START = Integer.MAX_VALUE / 2;

  private CollectionMeanings() {}

  static void addTo(List<Meaning> meanings) {
    MeaningTable any = new MeaningTable(meanings, EnumSet.complementOf(EnumSet.of(Kind.MAP)));
    any.change(
            "add",
            "Adds the element; a list appends it",
            INSERT,
            c -> c.keys().add(c.key()) ? null : new Item(c.key(), c.key()))
        .taking(KEY)
        .giving(ResultForm.NOT_FOUND, ResultForm.FOUND, ResultForm.COUNT)
        .inRaces(ATOMIC);
    any.bulk(
            "add-two",
            "Adds both elements",
            INSERT,
            c -> Collections.addAll(c.keys(), c.key(), c.secondKey()))
        .taking(KEY, SECOND_KEY);
    any.bulk("add-all", "Adds the elements", INSERT, c -> c.keys().addAll(c.givenKeys()))
        .taking(KEYS);

    MeaningTable bag =
        new MeaningTable(meanings, EnumSet.of(Kind.LIST, Kind.QUEUE, Kind.COLLECTION));
    bag.bulk(
            "remove-every",
            "Removes every occurrence of the element",
            REMOVE,
            c -> c.keys().removeIf(each -> Objects.equals(each, c.key())))
        .taking(KEY);
    bag.bulk(
            "remove-each",
            "Removes one occurrence for each of the elements",
            REMOVE,
            c -> c.givenKeys().forEach(c.keys()::remove))
        .taking(KEYS)
        .taking(KEYS, FALSE);

    MeaningTable queue = new MeaningTable(meanings, EnumSet.of(Kind.QUEUE), Fact.FALLBACK);
    queue
        .add(
            new Meaning(
                "poll",
                "Removes the head of a queue",
                Set.of(Kind.QUEUE),
                REMOVE,
                Law.QUEUE_HEAD,
                c -> QueueOperations.head(c.call(), true)))
        .giving(ResultForm.PLAIN)
        .when(c -> c.size() > 0)
        .inRaces(ATOMIC);
    queue
        .query(
            "peek",
            "The head of a queue",
            Law.QUEUE_HEAD,
            c -> QueueOperations.head(c.call(), false))
        .when(c -> c.size() > 0)
        .inRaces(ATOMIC);

    MeaningTable set = new MeaningTable(meanings, EnumSet.of(Kind.SET));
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
    range(set, "toggle-range", "Toggles those numbers", INSERT, CollectionMeanings::toggle);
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
