package dev.lockstep.internal.family.list;

import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.INDEX;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.POSITION;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_KEY;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_POSITION;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.CommonMeanings;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.meaning.MeaningTable;
import dev.lockstep.internal.meaning.ReferenceCall;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The meanings that only a list, or a deque that has indexes, can have. */
public final class ListMeanings {

  /** For a list, and for a deque that has indexes. */
  public static final List<Meaning> ALL = MeaningTable.listOf(ListMeanings::addTo);

  private ListMeanings() {}

  private static void addTo(List<Meaning> meanings) {
    MeaningTable list = new MeaningTable(meanings, Fact.POSITIONAL);
    insertions(list);
    removals(list);
    replacements(list);
    list.query(
            "index-from",
            "Where the element first stands from an index on, or -1",
            Law.LOOKUP,
            ListMeanings::indexFrom)
        .taking(KEY, INDEX)
        .taking(INDEX, KEY)
        .marked(Mark.LINEAR);
    list.query(
            "last-index-of",
            "Where the element last stands, or -1",
            Law.LOOKUP,
            c -> c.list().lastIndexOf(c.key()))
        .taking(KEY)
        .taking(KEY, FALSE)
        .marked(Mark.LINEAR);
  }

  private static int indexFrom(ReferenceCall call) {
    int found = call.list().subList(call.index(), call.size()).indexOf(call.key());
    return found < 0 ? -1 : call.index() + found;
  }

  private static void insertions(MeaningTable list) {
    list.change("prepend", "Adds the element first", INSERT, c -> insert(c, 0))
        .inRaces(Concurrency.ATOMIC)
        .taking(KEY)
        .giving(ResultForm.RESIZED);
    list.change("insert", "Adds the element at the position", INSERT, c -> insert(c, c.index()))
        .inRaces(Concurrency.ATOMIC)
        .taking(POSITION, KEY)
        .giving(ResultForm.RESIZED);
    list.bulk(
            "prepend-all",
            "Adds the elements first, in their order",
            INSERT,
            c -> c.list().addAll(0, c.givenKeys()))
        .taking(KEYS);
    list.bulk(
            "insert-all",
            "Adds the elements at the position",
            INSERT,
            c -> c.list().addAll(c.index(), c.givenKeys()))
        .taking(POSITION, KEYS);
  }

  private static @Nullable Row insert(ReferenceCall call, int index) {
    call.list().add(index, call.key());
    return null;
  }

  private static void removals(MeaningTable list) {
    list.change(
            "remove-last-of",
            "Removes the last occurrence of the element",
            REMOVE,
            c -> c.list().contains(c.key()) ? c.removeAt(c.list().lastIndexOf(c.key())) : null)
        .taking(KEY)
        .giving(ResultForm.FOUND, ResultForm.LAST_INDEX)
        .marked(Mark.LINEAR);
    list.change(
            "swap-remove-at",
            "Moves the last element into the place of the one at the index",
            REMOVE,
            c -> swapOut(c, c.index()))
        .taking(INDEX)
        .giving(ResultForm.KEY, ResultForm.FOUND);
    list.change(
            "swap-remove",
            "Moves the last element into the place of the given one",
            REMOVE,
            c -> c.list().contains(c.key()) ? swapOut(c, c.indexOf(c.key())) : null)
        .taking(KEY)
        .taking(KEY, FALSE)
        .giving(ResultForm.FOUND)
        .marked(Mark.LINEAR);
    list.bulk(
            "remove-between",
            "Removes from one position up to another",
            REMOVE,
            c -> c.list().subList(c.index(), c.secondIndex()).clear())
        .taking(POSITION, SECOND_POSITION)
        .when(c -> c.index() < c.secondIndex());
    list.bulk(
            "remove-through",
            "Removes from one index to another, both included",
            REMOVE,
            c -> c.list().subList(c.index(), c.secondIndex() + 1).clear())
        .taking(POSITION, SECOND_POSITION)
        .when(c -> c.index() <= c.secondIndex() && c.secondIndex() < c.size());
    list.bulk(
            "remove-run",
            "Removes so many from a position on",
            REMOVE,
            c -> c.list().subList(c.index(), c.index() + c.secondIndex()).clear())
        .taking(POSITION, SECOND_POSITION)
        .when(c -> c.secondIndex() > 0 && c.index() + c.secondIndex() <= c.size());
    list.bulk(
            "distinct",
            "Keeps the first occurrence of each element",
            REMOVE,
            c -> {
              Set<@Nullable Object> seen = new HashSet<>();
              c.list().removeIf(each -> !seen.add(each));
            })
        .marked(Mark.RARE);
  }

  private static Row swapOut(ReferenceCall call, int index) {
    Collections.swap(call.list(), index, call.size() - 1);
    return call.removeAt(call.size() - 1);
  }

  private static void replacements(MeaningTable list) {
    list.change(
            "set",
            "Replaces the element at the index",
            REPLACE,
            c -> Row.of(c.list().set(c.index(), c.key()), null))
        .taking(INDEX, KEY)
        .inRaces(Concurrency.ATOMIC)
        .giving(ResultForm.KEY);
    list.bulk(
            "replace-first",
            "Puts the second element in the place of the first occurrence of the first",
            REPLACE,
            c -> {
              if (c.list().contains(c.key())) {
                c.list().set(c.indexOf(c.key()), c.secondKey());
              }
            })
        .taking(KEY, SECOND_KEY);
    list.bulk(
            "replace-every",
            "The same, for every occurrence",
            REPLACE,
            c -> Collections.replaceAll(c.list(), c.key(), c.secondKey()))
        .taking(KEY, SECOND_KEY);
    list.bulk(
            "swap",
            "Swaps the elements at two indexes",
            REPLACE,
            c -> Collections.swap(c.list(), c.index(), c.secondIndex()))
        .taking(INDEX, SECOND_POSITION)
        .when(c -> c.secondIndex() < c.size());
    list.bulk(
            "reverse",
            "Reverses all, or those between two positions",
            REPLACE,
            c -> Collections.reverse(part(c)))
        .taking()
        .taking(POSITION, SECOND_POSITION)
        .marked(Mark.RARE)
        .when(ListMeanings::hasPart);
    list.bulk(
            "sort",
            "Sorts all, or those between two positions, by the natural order",
            REPLACE,
            c -> part(c).sort(null))
        .taking()
        .taking(POSITION, SECOND_POSITION)
        .marked(Mark.RARE)
        .when(ListMeanings::hasPart)
        .when(CommonMeanings::isRanked);
    list.bulk(
            "fill",
            "Puts the element in the place of all, or of those between two positions",
            REPLACE,
            c -> Collections.fill(part(c), c.key()))
        .taking(KEY)
        .taking(POSITION, SECOND_POSITION, KEY)
        .marked(Mark.RARE)
        .when(ListMeanings::hasPart);
  }

  private static boolean hasPart(ReferenceCall call) {
    return !call.has(POSITION) || call.index() < call.secondIndex();
  }

  private static List<@Nullable Object> part(ReferenceCall call) {
    return call.has(POSITION) ? call.list().subList(call.index(), call.secondIndex()) : call.list();
  }
}
