package dev.lockstep.internal.meaning;

import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.INDEX;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.POSITION;
import static dev.lockstep.internal.meaning.ParameterRole.SECOND_POSITION;
import static dev.lockstep.internal.meaning.ParameterRole.VALUE;
import static dev.lockstep.internal.vocabulary.Effect.INSERT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The meanings that count on positions, in a list or in a map or set that keeps an order. */
public final class PositionMeanings {
  private static final ResultForm[] PARTS = {ResultForm.KEY, ResultForm.VALUE, ResultForm.ENTRY};
  private static final ResultForm[] OLD = {
    ResultForm.VALUE, ResultForm.NOT_FOUND, ResultForm.FOUND
  };

  /** For every family. */
  public static final List<Meaning> ALL = MeaningTable.listOf(PositionMeanings::addTo);

  /** For a family whose keys are unique. */
  public static final List<Meaning> MOVES = MeaningTable.listOf(PositionMeanings::moves);

  private PositionMeanings() {}

  private static void addTo(List<Meaning> meanings) {
    MeaningTable ordered = new MeaningTable(meanings, Fact.POSITIONAL);
    queries(new MeaningTable(meanings, Fact.POSITIONAL, Fact.ON_VIEWS));
    traversals(ordered);
    removals(ordered);
  }

  private static void queries(MeaningTable ordered) {
    ordered
        .query("at", "The key, value or mapping at the index", Law.POSITION, c -> c.at(c.index()))
        .taking(INDEX)
        .inRaces(Concurrency.ATOMIC)
        .giving(PARTS);
    ordered
        .query("index-of", "Where the key first stands, or -1", Law.LOOKUP, c -> c.indexOf(c.key()))
        .taking(KEY)
        .taking(KEY, FALSE)
        .marked(Mark.LINEAR);
    ordered
        .query("first", "The first one", Law.ENDS, c -> c.at(0))
        .giving(PARTS)
        .when(c -> c.size() > 0);
    ordered
        .query("last", "The last one", Law.ENDS, c -> c.at(c.size() - 1))
        .giving(PARTS)
        .when(c -> c.size() > 0);
    ordered
        .query("after", "The one after a key that is there", Law.POSITION, c -> neighbour(c, 1))
        .taking(KEY)
        .giving(PARTS)
        .marked(Mark.LINEAR)
        .when(c -> c.keys().contains(c.key()));
    ordered
        .query("before", "The one before it", Law.POSITION, c -> neighbour(c, -1))
        .taking(KEY)
        .giving(PARTS)
        .marked(Mark.LINEAR)
        .when(c -> c.keys().contains(c.key()));
  }

  private static @Nullable Row neighbour(ReferenceCall call, int distance) {
    int index = call.indexOf(call.key()) + distance;
    return index < 0 || index >= call.size() ? null : call.at(index);
  }

  private static void traversals(MeaningTable ordered) {
    ordered
        .query(
            "traverse-from",
            "Gives all from a position on",
            Law.TRAVERSAL,
            c -> c.handle().rows().subList(c.index(), c.size()))
        .taking(POSITION)
        .giving(PARTS)
        .with(Fact.TRAVERSES);
    ordered
        .query(
            "traverse-backwards",
            "Gives all, from the last to the first",
            Law.TRAVERSAL,
            c -> {
              List<Row> rows = c.handle().rows();
              Collections.reverse(rows);
              return rows;
            })
        .taking()
        .taking(POSITION)
        .giving(PARTS)
        .with(Fact.TRAVERSES);
    ordered
        .query(
            "next-index",
            "The position at which an iterator was opened",
            Law.POSITION,
            ReferenceCall::index)
        .taking(POSITION);
    ordered
        .query("previous-index", "The index before that position", Law.POSITION, c -> c.index() - 1)
        .taking(POSITION);
  }

  private static void removals(MeaningTable ordered) {
    ordered
        .change("remove-at", "Removes the one at the index", REMOVE, c -> c.removeAt(c.index()))
        .taking(INDEX)
        .inRaces(Concurrency.ATOMIC)
        .giving(PARTS);
    ordered
        .change("remove-first", "Removes the first one", REMOVE, c -> c.removeAt(0))
        .inRaces(Concurrency.ATOMIC)
        .giving(PARTS)
        .when(c -> c.size() > 0);
    ordered
        .change("remove-last", "Removes the last one", REMOVE, c -> c.removeAt(c.size() - 1))
        .inRaces(Concurrency.ATOMIC)
        .giving(PARTS)
        .when(c -> c.size() > 0);
    keeping(ordered, "take", "Keeps only the first so many", c -> 0, ReferenceCall::index)
        .taking(POSITION);
    keeping(ordered, "drop", "Removes the first so many", ReferenceCall::index, ReferenceCall::size)
        .taking(POSITION);
    keeping(
            ordered,
            "take-last",
            "Keeps only the last so many",
            c -> c.size() - c.index(),
            ReferenceCall::size)
        .taking(POSITION);
    keeping(ordered, "drop-last", "Removes the last so many", c -> 0, c -> c.size() - c.index())
        .taking(POSITION);
    keeping(
            ordered,
            "slice",
            "Keeps only those from one position up to another",
            ReferenceCall::index,
            ReferenceCall::secondIndex)
        .taking(POSITION, SECOND_POSITION)
        .when(c -> c.index() <= c.secondIndex());
  }

  private static Meaning keeping(
      MeaningTable ordered,
      String id,
      String text,
      ToIntFunction<ReferenceCall> from,
      ToIntFunction<ReferenceCall> to) {
    return ordered
        .bulk(
            id,
            text,
            REMOVE,
            call ->
                call.rearrange(
                    rows -> {
                      rows.subList(to.applyAsInt(call), rows.size()).clear();
                      rows.subList(0, from.applyAsInt(call)).clear();
                    }))
        .marked(Mark.RARE);
  }

  private static void moves(List<Meaning> meanings) {
    MeaningTable keyed = new MeaningTable(meanings, Fact.POSITIONAL, Fact.REORDERS);
    keyed
        .change(
            "move-to-first", "Moves the key to the front, if it is there", REPLACE, c -> move(c, 0))
        .taking(KEY)
        .giving(OLD);
    keyed
        .change(
            "move-to-last",
            "Moves the key to the end, if it is there",
            REPLACE,
            c -> move(c, c.size()))
        .taking(KEY)
        .giving(OLD);
    placing(keyed, "put-first", "Stores the key at the front", c -> 0)
        .taking(KEY)
        .taking(KEY, VALUE);
    placing(keyed, "put-last", "Stores the key at the end", ReferenceCall::size)
        .taking(KEY)
        .taking(KEY, VALUE);
    placing(
            keyed,
            "put-before",
            "Stores the key before the one that is at the position",
            c -> {
              int now = c.indexOf(c.key());
              return now >= 0 && now < c.index() ? c.index() - 1 : c.index();
            })
        .taking(POSITION, KEY)
        .taking(POSITION, KEY, VALUE);
    placing(keyed, "put-at", "Stores the key so that it ends at the position", ReferenceCall::index)
        .taking(POSITION, KEY)
        .taking(POSITION, KEY, VALUE)
        .when(c -> c.index() < c.size() || !c.keys().contains(c.key()));
    placing(
            keyed,
            "put-new-at",
            "The same, but a key that is there keeps its place",
            c -> c.keys().contains(c.key()) ? c.indexOf(c.key()) : c.index())
        .taking(POSITION, KEY)
        .taking(POSITION, KEY, VALUE);
  }

  private static Meaning placing(
      MeaningTable keyed, String id, String text, ToIntFunction<ReferenceCall> index) {
    return keyed
        .change(id, text, INSERT, call -> place(call, call.value(), index.applyAsInt(call)))
        .giving(OLD)
        .when(call -> call.isMap() == call.has(VALUE));
  }

  private static @Nullable Row move(ReferenceCall call, int index) {
    Row found = call.find(call.key());
    return found == null ? null : place(call, found.value(), index);
  }

  private static @Nullable Row place(ReferenceCall call, @Nullable Object value, int index) {
    Row found = call.find(call.key());
    int now = call.indexOf(call.key());
    call.rearrange(
        rows -> {
          // A key that is there stays the object that it was.
          Object key = now < 0 ? call.key() : rows.remove(now).key();
          rows.add(Math.min(index, rows.size()), Row.of(key, value));
        });
    return found;
  }
}
