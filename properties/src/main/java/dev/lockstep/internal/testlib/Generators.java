package dev.lockstep.internal.testlib;

import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestQueueGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestSortedMapGenerator;
import com.google.common.collect.testing.TestSortedSetGenerator;
import dev.lockstep.internal.element.Unchecked;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** A subject in the shapes that testlib's builders ask for, one per interface. */
final class Generators {
  private Generators() {}

  static class OfCollection implements TestCollectionGenerator<Object> {
    final TestlibSamples samples;

    OfCollection(TestlibSamples samples) {
      this.samples = samples;
    }

    @Override
    public SampleElements<Object> samples() {
      return TestlibSamples.five(samples::key);
    }

    @Override
    public Collection<Object> create(Object... elements) {
      return samples.collection(elements);
    }

    @Override
    public Object[] createArray(int length) {
      return samples.keyArray(length);
    }

    @Override
    public Iterable<Object> order(List<Object> inserted) {
      return samples.arranged(inserted, key -> key);
    }
  }

  static final class OfList extends OfCollection implements TestListGenerator<Object> {
    OfList(TestlibSamples samples) {
      super(samples);
    }

    @Override
    public List<Object> create(Object... elements) {
      return samples.collection(elements);
    }
  }

  static final class OfQueue extends OfCollection implements TestQueueGenerator<Object> {
    OfQueue(TestlibSamples samples) {
      super(samples);
    }

    @Override
    public Queue<Object> create(Object... elements) {
      return samples.collection(elements);
    }
  }

  static class OfSet extends OfCollection implements TestSetGenerator<Object> {
    OfSet(TestlibSamples samples) {
      super(samples);
    }

    @Override
    public Set<Object> create(Object... elements) {
      return samples.collection(elements);
    }
  }

  static final class OfSortedSet extends OfSet implements TestSortedSetGenerator<Object> {
    OfSortedSet(TestlibSamples samples) {
      super(samples);
    }

    @Override
    public SortedSet<Object> create(Object... elements) {
      return samples.collection(elements);
    }

    @Override
    public Object belowSamplesLesser() {
      return samples.key(0);
    }

    @Override
    public Object belowSamplesGreater() {
      return samples.key(1);
    }

    @Override
    public Object aboveSamplesLesser() {
      return samples.key(7);
    }

    @Override
    public Object aboveSamplesGreater() {
      return samples.key(8);
    }
  }

  static class OfMap implements TestMapGenerator<Object, Object> {
    final TestlibSamples samples;

    OfMap(TestlibSamples samples) {
      this.samples = samples;
    }

    @Override
    public SampleElements<Map.Entry<Object, Object>> samples() {
      return TestlibSamples.five(samples::entry);
    }

    @Override
    public Map<Object, Object> create(Object... entries) {
      return samples.map(entries);
    }

    @Override
    public Map.Entry<Object, Object>[] createArray(int length) {
      return Unchecked.cast(new Map.Entry<?, ?>[length]);
    }

    @Override
    public Iterable<Map.Entry<Object, Object>> order(List<Map.Entry<Object, Object>> inserted) {
      return samples.arranged(inserted, Map.Entry::getKey);
    }

    @Override
    public Object[] createKeyArray(int length) {
      return samples.keyArray(length);
    }

    @Override
    public Object[] createValueArray(int length) {
      return samples.valueArray(length);
    }
  }

  static final class OfSortedMap extends OfMap implements TestSortedMapGenerator<Object, Object> {
    OfSortedMap(TestlibSamples samples) {
      super(samples);
    }

    @Override
    public SortedMap<Object, Object> create(Object... entries) {
      return samples.map(entries);
    }

    @Override
    public Map.Entry<Object, Object> belowSamplesLesser() {
      return samples.entry(0);
    }

    @Override
    public Map.Entry<Object, Object> belowSamplesGreater() {
      return samples.entry(1);
    }

    @Override
    public Map.Entry<Object, Object> aboveSamplesLesser() {
      return samples.entry(7);
    }

    @Override
    public Map.Entry<Object, Object> aboveSamplesGreater() {
      return samples.entry(8);
    }
  }
}
