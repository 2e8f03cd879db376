package dev.lockstep.internal.meaning;

import static dev.lockstep.internal.meaning.ParameterRole.DEFAULT;
import static dev.lockstep.internal.meaning.ParameterRole.FALSE;
import static dev.lockstep.internal.meaning.ParameterRole.FILTER;
import static dev.lockstep.internal.meaning.ParameterRole.HINT;
import static dev.lockstep.internal.meaning.ParameterRole.KEY;
import static dev.lockstep.internal.meaning.ParameterRole.KEYS;
import static dev.lockstep.internal.meaning.ParameterRole.SIBLING;
import static dev.lockstep.internal.vocabulary.Concurrency.ATOMIC;
import static dev.lockstep.internal.vocabulary.Concurrency.WEAKLY_CONSISTENT;
import static dev.lockstep.internal.vocabulary.Effect.REMOVE;
import static dev.lockstep.internal.vocabulary.Effect.REPLACE;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The meanings that suit every kind of collection. In a map, they are about its keys. */
public final class CommonMeanings {

  /** For every family. */
  public static final List<Meaning> ALL = MeaningTable.listOf(CommonMeanings::addTo);

  private CommonMeanings() {}

  private static void addTo(List<Meaning> meanings) {
    MeaningTable any = new MeaningTable(meanings);
    MeaningTable views = new MeaningTable(meanings, Fact.ON_VIEWS);
    queries(views);
    removals(views);
    any.query(
            "traverse",
            "Gives all the keys, values or mappings",
            Law.TRAVERSAL,
            c -> c.handle().rows())
        .giving(ResultForm.KEY, ResultForm.ENTRY, ResultForm.VALUE)
        .with(Fact.TRAVERSES);
    any.query("contents", "The same, in any order", Law.TRAVERSAL, c -> c.handle().rows())
        .giving(ResultForm.KEY, ResultForm.ENTRY, ResultForm.VALUE)
        .with(Fact.TRAVERSES, Fact.ANY_ORDER)
        .when(c -> c.call().profile().family().isKeyed());
    any.query(
            "equals",
            "Whether another instance has the same contents",
            Law.EQUALITY,
            c -> c.handle().reference().equals(c.sibling().reference()))
        .taking(SIBLING)
        .marked(Mark.LINEAR)
        .when(CommonMeanings::hasValueEquality);
    any.query("hash-code", "Gives equal instances the same number", Law.HASH_CODE, c -> true)
        .taking(SIBLING)
        .marked(Mark.LINEAR)
        .when(c -> hasValueEquality(c) && c.handle().reference().equals(c.sibling().reference()));
    any.query(
            "min",
            "The least key",
            Law.LOOKUP,
            c -> c.find(Collections.min(c.keys(), Unchecked.naturalOrder())))
        .giving(ResultForm.KEY)
        .marked(Mark.LINEAR, Mark.RARE)
        .when(c -> c.size() > 0 && isRanked(c));
    any.query(
            "max",
            "The greatest key",
            Law.LOOKUP,
            c -> c.find(Collections.max(c.keys(), Unchecked.naturalOrder())))
        .giving(ResultForm.KEY)
        .marked(Mark.LINEAR, Mark.RARE)
        .when(c -> c.size() > 0 && isRanked(c));
    any.add(
            new Meaning(
                "upkeep",
                "Tunes the capacity, and changes nothing",
                REPLACE,
                Law.UPKEEP,
                c -> null))
        .taking()
        .taking(HINT)
        .marked(Mark.LINEAR);
  }

  private static void queries(MeaningTable any) {
    any.query("size", "The number of elements", Law.SIZE, ReferenceCall::size)
        .inRaces(WEAKLY_CONSISTENT);
    any.query("is-empty", "Whether there are none", Law.SIZE, c -> c.size() == 0)
        .inRaces(WEAKLY_CONSISTENT);
    any.query("not-empty", "Whether there are some", Law.SIZE, c -> c.size() > 0).marked(Mark.RARE);
    any.query("contains", "Whether the key is there", Law.LOOKUP, c -> c.keys().contains(c.key()))
        .taking(KEY)
        .taking(KEY, FALSE)
        .marked(Mark.SEARCHES)
        .inRaces(ATOMIC);
    any.query(
            "contains-all",
            "Whether all the keys are there",
            Law.LOOKUP,
            c -> new HashSet<>(c.keys()).containsAll(c.givenKeys()))
        .taking(KEYS)
        .marked(Mark.LINEAR);
    any.query(
            "contains-any",
            "Whether one of the keys is there",
            Law.LOOKUP,
            c -> !Collections.disjoint(new HashSet<>(c.keys()), c.givenKeys()))
        .taking(KEYS)
        .taking(FILTER)
        .marked(Mark.LINEAR);
  }

  private static void removals(MeaningTable any) {
    any.change("remove", "Removes the key, or its first occurrence", REMOVE, CommonMeanings::remove)
        .taking(KEY)
        .taking(KEY, DEFAULT)
        .taking(KEY, FALSE)
        .giving(
            ResultForm.FOUND, ResultForm.VALUE, ResultForm.KEY, ResultForm.COUNT, ResultForm.INDEX)
        .marked(Mark.SEARCHES)
        .inRaces(ATOMIC);
    any.bulk(
            "remove-all",
            "Removes every occurrence of the keys",
            REMOVE,
            c -> c.keys().removeIf(isGiven(c)))
        .taking(KEYS)
        .taking(KEYS, FALSE)
        .taking(FILTER);
    any.bulk(
            "retain-all",
            "Removes all but the keys",
            REMOVE,
            c -> c.keys().removeIf(isGiven(c).negate()))
        .taking(KEYS)
        .taking(FILTER);
    any.bulk("clear", "Removes everything", REMOVE, c -> c.keys().clear())
        .taking()
        .taking(HINT)
        .marked(Mark.RARE)
        .inRaces(WEAKLY_CONSISTENT);
  }

  private static @Nullable Row remove(ReferenceCall call) {
    Row found = call.find(call.key());
    call.keys().remove(call.key());
    return found;
  }

  private static Predicate<@Nullable Object> isGiven(ReferenceCall call) {
    return new HashSet<>(call.givenKeys())::contains;
  }

  /** Whether the natural order ranks all the keys, as a library's {@code <} would. */
  public static boolean isRanked(ReferenceCall call) {
    Comparator<@Nullable Object> order = call.call().profile().order();
    return (order == null || order == Unchecked.naturalOrder())
        && Handle.areMutuallyComparable(call.keys())
        && hasNoNaN(call)
        && !call.keys().contains(-0.0)
        && !call.keys().contains(-0f);
  }

  private static boolean hasValueEquality(ReferenceCall call) {
    Profile profile = call.call().profile();
    return (profile.family().isKeyed() || profile.family().isSequence())
        && !profile.comparesByIdentity()
        && hasNoNaN(call);
  }

  private static boolean hasNoNaN(ReferenceCall call) {
    return call.handle().rows().stream()
        .flatMap(row -> Stream.of(row.key(), row.value()))
        .noneMatch(part -> part instanceof Number number && Double.isNaN(number.doubleValue()));
  }
}
