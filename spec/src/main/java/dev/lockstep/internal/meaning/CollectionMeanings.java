package dev.lockstep.internal.meaning;

import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_KEY;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;

import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The meanings of sets, lists, queues and bags that do not count on a position. */
public final class CollectionMeanings {

  /** For any collection without values. */
  public static final List<Meaning> ADDITIONS = MeaningTable.listOf(CollectionMeanings::additions);

  /** For one that may hold an element twice. */
  public static final List<Meaning> OF_OCCURRENCES =
      MeaningTable.listOf(CollectionMeanings::occurrences);

  private CollectionMeanings() {}

  private static void additions(List<Meaning> meanings) {
    MeaningTable any = new MeaningTable(meanings);
    any.change(
            "add",
            "Adds the element; a list appends it",
            INSERT,
            c -> c.keys().add(c.key()) ? null : Row.of(c.key(), c.key()))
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
  }

  private static void occurrences(List<Meaning> meanings) {
    MeaningTable bag = new MeaningTable(meanings);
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
  }
}
