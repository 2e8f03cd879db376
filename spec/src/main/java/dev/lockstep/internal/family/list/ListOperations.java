package dev.lockstep.internal.family.list;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.PositionMeanings;
import dev.lockstep.internal.meaning.SpellingTable;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that List adds to Collection. */
public final class ListOperations {
  private ListOperations() {}

  public static List<Operation> all() {
    SpellingTable<List<Object>> list =
        new SpellingTable<>(
            Facet.LIST, Concurrency.NOTHING, PositionMeanings.ALL, ListMeanings.ALL);
    list.spell("at", "get({index})", (l, a) -> l.get(a.index(0))).inRaces(ATOMIC);
    list.spell("index-of", "indexOf({anyElement})", (l, a) -> l.indexOf(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("contains(anyElement)");
    list.spell("last-index-of", "lastIndexOf({anyElement})", (l, a) -> l.lastIndexOf(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("contains(anyElement)", "indexOf(anyElement)");
    list.spell("set", "set({index}, {element})", (l, a) -> l.set(a.index(0), a.object(1)))
        .inRaces(ATOMIC)
        .marked(Mark.QUIET);
    list.spellCommand(
            "insert", "add({position}, {element})", (l, a) -> l.add(a.index(0), a.object(1)))
        .inRaces(ATOMIC)
        .plainer("add(element)");
    list.spell(
            "insert-all", "addAll({position}, {elements})", (l, a) -> l.addAll(a.index(0), a.at(1)))
        .plainer("add(element)", "add(position,element)", "addAll(elements)");
    list.spell("remove-at", "remove({index})", (l, a) -> l.remove(a.index(0))).inRaces(ATOMIC);
    list.command(
            REPLACE, Law.REPLACEMENT, "replaceAll({rewriter})", (l, a) -> l.replaceAll(a.at(0)))
        .marked(Mark.LINEAR);
    list.spellCommand("sort", "sort(null)", (l, a) -> l.sort(null))
        .when(call -> call.handle().isMutuallyComparable())
        .breaking(Law.POSITION);
    // Ties are common, and show a sort that is not stable.
    list.command(
            REPLACE,
            Law.POSITION,
            "sort(Comparator.comparingInt(e -> String.valueOf(e).hashCode() & 3))",
            (l, a) -> l.sort(Comparator.comparingInt(e -> String.valueOf(e).hashCode() & 3)))
        .named("sort.comparator")
        .marked(Mark.LINEAR, Mark.RARE)
        .plainer("sort()");
    list.view(
            Law.POSITION,
            "subList({position}, {end})",
            (l, a) -> l.subList(a.index(0), a.index(1)),
            made -> made.as(List.class, Projection.KEYS).fragile())
        .modelled(ListOperations::subList);
    return list.operations();
  }

  /** List names one exception for bounds out of order, and AbstractList another. */
  private static @Nullable Object subList(Call call) {
    if (call.referenceArguments().index(0) > call.referenceArguments().index(1)) {
      return Expected.thrown(IndexOutOfBoundsException.class, IllegalArgumentException.class);
    }
    return call.invokeReference();
  }
}
