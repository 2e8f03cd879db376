package dev.lockstep.internal.family.map;

import static dev.lockstep.internal.vocabulary.Concurrency.NOTHING;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedMap;

/** The methods that SortedMap and NavigableMap add to Map. */
public final class SortedMapOperations {
  private SortedMapOperations() {}

  public static List<Operation> sorted() {
    OperationTable<SortedMap<Object, Object>> map =
        new OperationTable<>(Facet.SORTED_MAP, WEAKLY_CONSISTENT);
    map.query(Law.NAVIGATION, "firstKey()", (m, a) -> m.firstKey());
    map.query(Law.NAVIGATION, "lastKey()", (m, a) -> m.lastKey());
    map.query(
            Law.SORTED_ORDER,
            "rank($.comparator(), {bound}, {upperBound})",
            (m, a) -> Ranges.rank(m.comparator(), a))
        .inRaces(NOTHING)
        .marked(Mark.RARE);
    map.view(
            Law.RANGE,
            "headMap({bound})",
            (m, a) -> m.headMap(a.object(0)),
            Ranges.as(SortedMap.class))
        .modelled(Ranges::range);
    map.view(
            Law.RANGE,
            "tailMap({bound})",
            (m, a) -> m.tailMap(a.object(0)),
            Ranges.as(SortedMap.class))
        .modelled(Ranges::range)
        .plainer("headMap(bound)");
    map.view(
            Law.RANGE,
            "subMap({bound}, {upperBound})",
            (m, a) -> m.subMap(a.object(0), a.object(1)),
            Ranges.as(SortedMap.class))
        .modelled(Ranges::range)
        .plainer("headMap(bound)", "tailMap(bound)");
    return map.operations();
  }

  public static List<Operation> navigable() {
    OperationTable<NavigableMap<Object, Object>> map =
        new OperationTable<>(Facet.NAVIGABLE_MAP, WEAKLY_CONSISTENT);
    map.query(Law.NAVIGATION, "lowerKey({bound})", (m, a) -> m.lowerKey(a.object(0)));
    map.query(Law.NAVIGATION, "floorKey({bound})", (m, a) -> m.floorKey(a.object(0)));
    map.query(Law.NAVIGATION, "ceilingKey({bound})", (m, a) -> m.ceilingKey(a.object(0)));
    map.query(Law.NAVIGATION, "higherKey({bound})", (m, a) -> m.higherKey(a.object(0)));
    map.query(Law.NAVIGATION, "lowerEntry({bound})", (m, a) -> m.lowerEntry(a.object(0)))
        .plainer("lowerKey(bound)");
    map.query(Law.NAVIGATION, "floorEntry({bound})", (m, a) -> m.floorEntry(a.object(0)))
        .plainer("floorKey(bound)");
    map.query(Law.NAVIGATION, "ceilingEntry({bound})", (m, a) -> m.ceilingEntry(a.object(0)))
        .plainer("ceilingKey(bound)");
    map.query(Law.NAVIGATION, "higherEntry({bound})", (m, a) -> m.higherEntry(a.object(0)))
        .plainer("higherKey(bound)");
    map.query(Law.NAVIGATION, "firstEntry()", (m, a) -> m.firstEntry()).plainer("firstKey()");
    map.query(Law.NAVIGATION, "lastEntry()", (m, a) -> m.lastEntry()).plainer("lastKey()");
    map.change(Effect.REMOVE, Law.NAVIGATION, "pollFirstEntry()", (m, a) -> m.pollFirstEntry())
        .plainer("firstEntry()");
    map.change(Effect.REMOVE, Law.NAVIGATION, "pollLastEntry()", (m, a) -> m.pollLastEntry())
        .plainer("lastEntry()");
    Operation.Derivation view = Ranges.as(NavigableMap.class);
    Operation.Derivation keys = made -> made.as(NavigableSet.class, Projection.KEYS);
    map.view(Law.LIVE_VIEWS, "descendingMap()", (m, a) -> m.descendingMap(), view);
    map.view(Law.LIVE_VIEWS, "navigableKeySet()", (m, a) -> m.navigableKeySet(), keys)
        .plainer("keySet()");
    map.view(
            Law.LIVE_VIEWS,
            "descendingKeySet()",
            (m, a) -> m.descendingKeySet(),
            made -> keys.derive(made).narrowed())
        .plainer("keySet()", "navigableKeySet()");
    map.view(
            Law.RANGE,
            "headMap({bound}, {inclusive})",
            (m, a) -> m.headMap(a.object(0), a.flag(1)),
            view)
        .modelled(Ranges::range)
        .plainer("headMap(bound)");
    map.view(
            Law.RANGE,
            "tailMap({bound}, {inclusive})",
            (m, a) -> m.tailMap(a.object(0), a.flag(1)),
            view)
        .modelled(Ranges::range)
        .plainer("tailMap(bound)", "headMap(bound,inclusive)");
    map.view(
            Law.RANGE,
            "subMap({bound}, {inclusive}, {upperBound}, {upperInclusive})",
            (m, a) -> m.subMap(a.object(0), a.flag(1), a.object(2), a.flag(3)),
            view)
        .modelled(Ranges::range)
        .plainer(
            "headMap(bound,inclusive)", "tailMap(bound,inclusive)", "subMap(bound,upperBound)");
    return map.operations();
  }
}
