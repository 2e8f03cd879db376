package dev.lockstep.internal.family.set;

import static dev.lockstep.internal.vocabulary.Concurrency.NOTHING;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.sorted.Ranges;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;

/** The methods that SortedSet and NavigableSet add to Set. */
public final class SortedSetOperations {
  private SortedSetOperations() {}

  public static List<Operation> sorted() {
    OperationTable<SortedSet<Object>> set =
        new OperationTable<>(Facet.SORTED_SET, WEAKLY_CONSISTENT);
    set.query(Law.NAVIGATION, "first()", (s, a) -> s.first());
    set.query(Law.NAVIGATION, "last()", (s, a) -> s.last());
    set.query(
            Law.SORTED_ORDER,
            "rank($.comparator(), {bound}, {upperBound})",
            (s, a) -> Ranges.rank(s.comparator(), a))
        .inRaces(NOTHING)
        .marked(Mark.RARE);
    set.view(
            Law.RANGE,
            "headSet({bound})",
            (s, a) -> s.headSet(a.object(0)),
            Ranges.as(SortedSet.class))
        .modelled(Ranges::range);
    set.view(
            Law.RANGE,
            "tailSet({bound})",
            (s, a) -> s.tailSet(a.object(0)),
            Ranges.as(SortedSet.class))
        .modelled(Ranges::range)
        .plainer("headSet(bound)");
    set.view(
            Law.RANGE,
            "subSet({bound}, {upperBound})",
            (s, a) -> s.subSet(a.object(0), a.object(1)),
            Ranges.as(SortedSet.class))
        .modelled(Ranges::range)
        .plainer("headSet(bound)", "tailSet(bound)");
    return set.operations();
  }

  public static List<Operation> navigable() {
    OperationTable<NavigableSet<Object>> set =
        new OperationTable<>(Facet.NAVIGABLE_SET, WEAKLY_CONSISTENT);
    set.query(Law.NAVIGATION, "lower({bound})", (s, a) -> s.lower(a.object(0)));
    set.query(Law.NAVIGATION, "floor({bound})", (s, a) -> s.floor(a.object(0)));
    set.query(Law.NAVIGATION, "ceiling({bound})", (s, a) -> s.ceiling(a.object(0)));
    set.query(Law.NAVIGATION, "higher({bound})", (s, a) -> s.higher(a.object(0)));
    set.change(Effect.REMOVE, Law.NAVIGATION, "pollFirst()", (s, a) -> s.pollFirst());
    set.change(Effect.REMOVE, Law.NAVIGATION, "pollLast()", (s, a) -> s.pollLast());
    Operation.Derivation view = Ranges.as(NavigableSet.class);
    set.view(Law.LIVE_VIEWS, "descendingSet()", (s, a) -> s.descendingSet(), view);
    set.view(
            Law.RANGE,
            "headSet({bound}, {inclusive})",
            (s, a) -> s.headSet(a.object(0), a.flag(1)),
            view)
        .modelled(Ranges::range)
        .plainer("headSet(bound)");
    set.view(
            Law.RANGE,
            "tailSet({bound}, {inclusive})",
            (s, a) -> s.tailSet(a.object(0), a.flag(1)),
            view)
        .modelled(Ranges::range)
        .plainer("tailSet(bound)", "headSet(bound,inclusive)");
    set.view(
            Law.RANGE,
            "subSet({bound}, {inclusive}, {upperBound}, {upperInclusive})",
            (s, a) -> s.subSet(a.object(0), a.flag(1), a.object(2), a.flag(3)),
            view)
        .modelled(Ranges::range)
        .plainer(
            "headSet(bound,inclusive)", "tailSet(bound,inclusive)", "subSet(bound,upperBound)");
    return set.operations();
  }

  /** The one check of a class that implements a sorted interface and keeps another order. */
  static List<Operation> falselySorted() {
    OperationTable<Object> whole = new OperationTable<>(Facet.WHOLE);
    whole
        .query(
            Law.SORTED_ORDER, "keysOf($)", (o, a) -> Traversals.drain(Subject.keysOf(o).iterator()))
        .named("iterator")
        .marked(Mark.LINEAR)
        .when(
            call ->
                call.profile().has(Profile.Habit.FALSELY_SORTED)
                    && Handle.areMutuallyComparable(Subject.keysOf(call.handle().reference())))
        .modelled(
            call -> new ArrayList<>(new TreeSet<>(Subject.keysOf(call.handle().reference()))));
    return whole.operations();
  }
}
