package dev.lockstep.internal.family.list;

import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that List adds to Collection. */
public final class ListOperations {
  private ListOperations() {}

  public static List<Operation> all() {
    OperationTable<List<Object>> list = new OperationTable<>(Facet.LIST);
    list.query(Law.POSITION, "get({index})", (l, a) -> l.get(a.index(0))).inRaces(ATOMIC);
    list.query(Law.LOOKUP, "indexOf({anyElement})", (l, a) -> l.indexOf(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .plainer("contains(anyElement)");
    list.query(Law.LOOKUP, "lastIndexOf({anyElement})", (l, a) -> l.lastIndexOf(a.object(0)))
        .inRaces(WEAKLY_CONSISTENT)
        .marked(Mark.LINEAR)
        .plainer("contains(anyElement)", "indexOf(anyElement)");
    list.change(
            REPLACE,
            Law.REPLACEMENT,
            "set({index}, {element})",
            (l, a) -> l.set(a.index(0), a.object(1)))
        .inRaces(ATOMIC)
        .marked(Mark.QUIET);
    list.command(
            INSERT,
            Law.INSERTION,
            "add({position}, {element})",
            (l, a) -> l.add(a.index(0), a.object(1)))
        .inRaces(ATOMIC)
        .plainer("add(element)");
    list.change(
            INSERT,
            Law.INSERTION,
            "addAll({position}, {elements})",
            (l, a) -> l.addAll(a.index(0), a.at(1)))
        .marked(Mark.LINEAR)
        .plainer("add(element)", "add(position,element)", "addAll(elements)");
    list.change(REMOVE, Law.REMOVAL, "remove({index})", (l, a) -> l.remove(a.index(0)))
        .inRaces(ATOMIC);
    list.command(
            REPLACE, Law.REPLACEMENT, "replaceAll({rewriter})", (l, a) -> l.replaceAll(a.at(0)))
        .marked(Mark.LINEAR);
    list.command(REPLACE, Law.POSITION, "sort(null)", (l, a) -> l.sort(null))
        .marked(Mark.LINEAR, Mark.RARE)
        .when(call -> call.handle().isMutuallyComparable());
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
