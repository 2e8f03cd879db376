package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestQueueGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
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
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A subject in the shapes that testlib's builders ask for, one for each interface. It has nine
 * elements by rank: 2 to 6 are testlib's samples, and the others lie outside its range views.
 */
final class Generators {
  static final int SAMPLES = 5;
  static final int WITH_MARGINS = 9;

  private final Profile profile;
  private final List<Object> keys;

  /** Made once, so that a map of weak values does not lose them. */
  private final List<Object> values;

  Generators(Profile profile) {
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
    return profile.keys().get(0).distinct() >= count && profile.values().get(0).distinct() >= count;
  }

  /** Whether the subject is a cache that may drop even these few elements. */
  boolean mayBeEvicted() {
    List<Row> rows =
        IntStream.range(0, WITH_MARGINS).mapToObj(i -> Row.of(keys.get(i), values.get(i))).toList();
    Eviction.Patience patience =
        profile.has(Profile.Habit.EVICTS_LATER) ? Eviction.Patience.FULL : Eviction.Patience.NONE;
    return profile.has(Trait.EVICTS)
        && Watchdog.call(Watchdog.PATIENT, () -> Eviction.loses(profile, rows, patience));
  }

  final class OfCollection extends Of<Collection<Object>, Object>
      implements TestCollectionGenerator<Object> {}

  final class OfList extends Of<List<Object>, Object> implements TestListGenerator<Object> {}

  final class OfQueue extends Of<Queue<Object>, Object> implements TestQueueGenerator<Object> {}

  final class OfSet extends Of<Set<Object>, Object> implements TestSetGenerator<Object> {}

  final class OfSortedSet extends Of<SortedSet<Object>, Object>
      implements TestSortedSetGenerator<Object> {}

  final class OfMap extends Of<Map<Object, Object>, Map.Entry<Object, Object>>
      implements TestMapGenerator<Object, Object> {}

  final class OfSortedMap extends Of<SortedMap<Object, Object>, Map.Entry<Object, Object>>
      implements TestSortedMapGenerator<Object, Object> {}

  /** The methods of all those interfaces, for a container of type C with elements of type E. */
  abstract class Of<C, E> {
    private final boolean entries = this instanceof TestMapGenerator;

    /** Out of order, so that a subject cannot pass as sorted by keeping insertion order. */
    public SampleElements<E> samples() {
      return new SampleElements<>(element(3), element(2), element(4), element(5), element(6));
    }

    public C create(Object... elements) {
      List<@Nullable Object> given = new ArrayList<>();
      List<@Nullable Object> givenValues = new ArrayList<>();
      for (Object element : elements) {
        given.add(keyOf(element));
        givenValues.add(entries ? ((Map.Entry<?, ?>) element).getValue() : null);
      }
      // One test may make thousands of instances, and never says when it is done with one.
      OpenInstances.closeOld();
      return Unchecked.cast(Instances.filled(profile.subject(), given, givenValues));
    }

    public Iterable<E> order(List<E> inserted) {
      List<E> copy = new ArrayList<>(inserted);
      if (profile.isSorted()) {
        copy.sort(
            Comparator.comparing(this::keyOf, Unchecked.<Comparator<Object>>cast(profile.order())));
      }
      return copy;
    }

    public E[] createArray(int length) {
      return Unchecked.cast(entries ? new Map.Entry<?, ?>[length] : createKeyArray(length));
    }

    public Object[] createKeyArray(int length) {
      return (Object[]) Array.newInstance(profile.keys().get(0).type(), length);
    }

    public Object[] createValueArray(int length) {
      return (Object[]) Array.newInstance(profile.values().get(0).type(), length);
    }

    public E belowSamplesLesser() {
      return element(0);
    }

    public E belowSamplesGreater() {
      return element(1);
    }

    public E aboveSamplesLesser() {
      return element(7);
    }

    public E aboveSamplesGreater() {
      return element(8);
    }

    private E element(int rank) {
      Object key = keys.get(rank);
      return Unchecked.cast(entries ? new SimpleImmutableEntry<>(key, values.get(rank)) : key);
    }

    private Object keyOf(Object element) {
      return entries ? ((Map.Entry<?, ?>) element).getKey() : element;
    }
  }
}
