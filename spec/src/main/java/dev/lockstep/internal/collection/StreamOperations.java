package dev.lockstep.internal.collection;

import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.rule.IteratorRule;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams, which go wrong when a spliterator claims what is not true. */
public final class StreamOperations {
  private StreamOperations() {}

  public static List<Operation> all() {
    OperationTable<Collection<Object>> collection = new OperationTable<>(Facet.COLLECTION);
    collection
        .traversal(
            Law.TRAVERSAL,
            "visited(action -> $.stream().forEach(action))",
            (c, a) -> Traversals.visited(c.stream()::forEach))
        .marked(Mark.ITERATES)
        .inRaces(WEAKLY_CONSISTENT)
        .plainer("iterator()");
    // Other threads could be neither watched nor stopped, and splitting has operations of its own.
    collection
        .traversal(
            Law.TRAVERSAL,
            "visited(action -> $.parallelStream().sequential().forEach(action))",
            (c, a) -> onThisThread(c.parallelStream()))
        .marked(Mark.RARE)
        .plainer("iterator()", "stream()");
    collection
        .query(Law.SPLITERATOR, "stream().count()", (c, a) -> c.stream().count())
        .named("stream.count")
        .marked(Mark.LINEAR, Mark.RARE)
        .plainer("size()", "iterator()", "stream()");
    collection
        .query(
            Law.SPLITERATOR, "stream().distinct().count()", (c, a) -> c.stream().distinct().count())
        .named("stream.distinct")
        .marked(Mark.LINEAR, Mark.RARE)
        .when(call -> call.handle().projection() != Projection.ENTRIES)
        .modelled(call -> (long) new HashSet<>(call.handle().elements()).size())
        .plainer("iterator()", "stream()");
    collection
        .query(
            Law.SPLITERATOR,
            "stream().sorted().toList()",
            (c, a) -> new ArrayList<>(c.stream().sorted().toList()))
        .named("stream.sorted")
        .marked(Mark.LINEAR, Mark.RARE, Mark.ITERATES)
        .inRaces(WEAKLY_CONSISTENT)
        .when(call -> call.handle().isMutuallyComparable())
        .modelled(call -> new ArrayList<>(call.handle().elements().stream().sorted().toList()))
        .plainer("iterator()", "stream()");
    collection
        .command(
            Effect.REMOVE,
            Law.WEAKLY_CONSISTENT,
            "stream().peek({clearer}).toArray()",
            (c, a) -> streamWith(c, a.at(0)))
        .marked(Mark.LINEAR, Mark.RARE)
        .under(IteratorRule::ofClearingStream);
    collection
        .query(
            Law.SPLITERATOR,
            "partsKnowTheirSizes($.spliterator())",
            (c, a) -> partsKnowTheirSizes(c.spliterator()))
        .named("spliterator.trySplit")
        .marked(Mark.LINEAR, Mark.RARE)
        .modelled(call -> true)
        .plainer("size()", "iterator()");
    collection
        .query(
            Law.SPLITERATOR,
            "spliterator().hasCharacteristics(Spliterator.NONNULL)",
            (c, a) -> c.spliterator().hasCharacteristics(Spliterator.NONNULL))
        .named("spliterator.nonnull")
        .marked(Mark.LINEAR, Mark.RARE)
        .when(call -> call.handle().elements().contains(null))
        .modelled(call -> false);
    reports(collection, "ORDERED", Spliterator.ORDERED).when(call -> call.handle().isOrdered());
    reports(collection, "DISTINCT", Spliterator.DISTINCT)
        .when(
            call ->
                call.profile().family().isKeyed()
                    && call.handle().projection() != Projection.VALUES);
    return collection.operations();
  }

  private static List<@Nullable Object> onThisThread(Stream<Object> stream) {
    return Traversals.visited(stream.sequential()::forEach);
  }

  /**
   * A parallel stream lays out its result by these sizes. SUBSIZED binds both parts; without it, a
   * new part that calls itself SIZED is bound as any spliterator is that has not been used.
   */
  private static boolean partsKnowTheirSizes(Spliterator<?> rest) {
    boolean subsized = rest.hasCharacteristics(Spliterator.SUBSIZED);
    Spliterator<?> prefix = rest.trySplit();
    if (prefix == null) {
      return true;
    }
    return subsized
        ? knowsItsSize(prefix) && knowsItsSize(rest)
        : !prefix.hasCharacteristics(Spliterator.SIZED) || knowsItsSize(prefix);
  }

  private static boolean knowsItsSize(Spliterator<?> part) {
    return part.estimateSize() == Traversals.visited(part::forEachRemaining).size();
  }

  private static void streamWith(Collection<Object> collection, Consumer<Object> action) {
    Object[] unused = collection.stream().peek(action).toArray();
  }

  private static Definition reports(
      OperationTable<Collection<Object>> table, String name, int flag) {
    return table
        .query(
            Law.SPLITERATOR_REPORTS,
            "spliterator().hasCharacteristics(Spliterator." + name + ")",
            (c, a) -> c.spliterator().hasCharacteristics(flag))
        .named("spliterator." + name.toLowerCase(Locale.ROOT))
        .marked(Mark.RARE)
        .when(call -> !call.handle().isNarrowed())
        .modelled(call -> true);
  }
}
