package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.SampleElements;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.execution.Eviction;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.reflect.Array;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The elements that testlib works with: five samples, and two on each side for range views. */
final class TestlibSamples {
  static final int PLAIN = 5;
  static final int WITH_MARGINS = 9;

  private final Profile profile;
  private final List<Object> keys;

  /** Made once, so that a map of weak values does not lose them. */
  private final List<Object> values;

  TestlibSamples(Profile profile) {
    this.profile = profile;
    ElementType type = profile.keys().get(0);
    keys = new ArrayList<>(IntStream.range(0, WITH_MARGINS).mapToObj(type::nth).toList());
    values = IntStream.range(0, WITH_MARGINS).mapToObj(profile.values().get(0)::nth).toList();
    if (profile.order() != null && type.distinct() >= WITH_MARGINS) {
      keys.sort(profile.order());
    }
  }

  /** Whether the subject's types have this many distinct instances. */
  static boolean suffice(Profile profile, int count) {
    return profile.keys().get(0).distinct() >= count
        && (!profile.family().hasValues() || profile.values().get(0).distinct() >= count);
  }

  /** The key of this rank: 0 and 1 lie below the samples, 7 and 8 above. */
  Object key(int rank) {
    return keys.get(rank);
  }

  Map.Entry<Object, Object> entry(int rank) {
    return new SimpleImmutableEntry<>(key(rank), values.get(rank));
  }

  /** Out of order, so that a subject cannot pass as sorted by keeping insertion order. */
  static <T> SampleElements<T> five(Function<Integer, T> byRank) {
    return new SampleElements<>(
        byRank.apply(3), byRank.apply(2), byRank.apply(4), byRank.apply(5), byRank.apply(6));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // Each generator asks for its own type.
  <T> T collection(Object[] elements) {
    return Unchecked.cast(filled(Arrays.asList(elements), List.of()));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // Each generator asks for its own type.
  <T> T map(Object[] entries) {
    List<Map.Entry<?, ?>> all =
        Arrays.stream(entries).<Map.Entry<?, ?>>map(Unchecked::cast).toList();
    return Unchecked.cast(
        filled(
            all.stream().map(Map.Entry::getKey).toList(),
            all.stream().map(Map.Entry::getValue).toList()));
  }

  /** One test may make thousands of instances, and never says when it is done with one. */
  private Object filled(List<?> someKeys, List<?> values) {
    OpenInstances.closeOld();
    return Instances.filled(profile.subject(), someKeys, values);
  }

  /** Whether the subject is a cache that may drop even these few elements. */
  boolean mayBeEvicted() {
    List<Row> items =
        IntStream.range(0, WITH_MARGINS)
            .mapToObj(rank -> Row.of(key(rank), entry(rank).getValue()))
            .toList();
    Eviction.Patience patience =
        profile.has(Profile.Habit.EVICTS_LATER) ? Eviction.Patience.FULL : Eviction.Patience.NONE;
    return profile.has(Trait.EVICTS)
        && Watchdog.call(Watchdog.PATIENT, () -> Eviction.loses(profile, items, patience));
  }

  Object[] keyArray(int length) {
    return (Object[]) Array.newInstance(profile.keys().get(0).type(), length);
  }

  Object[] valueArray(int length) {
    return (Object[]) Array.newInstance(profile.values().get(0).type(), length);
  }

  /** The order in which the subject is expected to give back what was inserted in this order. */
  <T> List<T> arranged(List<T> inserted, Function<T, Object> keyOf) {
    List<T> copy = new ArrayList<>(inserted);
    if (profile.isSorted()) {
      copy.sort(Comparator.comparing(keyOf, Unchecked.<Comparator<Object>>cast(profile.order())));
    }
    return copy;
  }
}
