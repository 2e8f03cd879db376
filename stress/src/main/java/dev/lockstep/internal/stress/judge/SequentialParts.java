package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a scenario that run on one thread: the prefix before, and the reads after. */
public final class SequentialParts {
  private static final Operation POLL = Catalog.get("queue.poll()");

  private final Profile profile;
  private final Family family;
  private final List<RaceCall> prefix;
  private final List<RaceCall> calls;
  private final List<Object> lookedUp;
  private final SafeValues safe;

  SequentialParts(Scenario scenario, Profile profile, List<Row> start) {
    this.profile = profile;
    this.family = profile.family();
    this.prefix = scenario.prefix();
    this.calls = scenario.calls();
    this.lookedUp = family.isKeyed() ? scenario.allKeys() : List.of();
    this.safe = new SafeValues(Stream.concat(scenario.rows(), start.stream()));
  }

  /** The keys behind {@link Observation#lookups}. */
  public List<Object> lookedUp() {
    return lookedUp;
  }

  /** A new instance in the state from which the race starts. */
  public Object setUp() {
    Object instance = profile.subject().create();
    for (RaceCall call : prefix) {
      Object unused = call.make(instance);
    }
    return instance;
  }

  /**
   * Reads the size, the contents and each key, which empties a queue. It iterates before it looks
   * up, because a lookup may change the order. What it gives is not {@link #settled} yet.
   */
  public Observation read(Object instance, @Nullable Object[] results) {
    Object size = size(instance);
    List<@Nullable Object> contents = contents(instance);
    @Nullable Object[] lookups = new Object[lookedUp.size()];
    for (int i = 0; i < lookups.length; i++) {
      lookups[i] = lookUp(instance, lookedUp.get(i));
    }
    return new Observation(Arrays.asList(results), size, contents, Arrays.asList(lookups));
  }

  /** The observation with none of the subject's own objects in it. */
  public Observation settled(Observation raw) {
    List<@Nullable Object> results = new ArrayList<>(calls.size());
    for (int i = 0; i < calls.size(); i++) {
      results.add(safe.result(calls.get(i), raw.results().get(i)));
    }
    return new Observation(
        results, raw.size(), safe.elements(raw.contents()), safe.elements(raw.lookups()));
  }

  /** Whether the oracle permits the reads of the observation on these contents. */
  boolean fits(Observation seen, List<Row> contents, Transitions transitions) {
    boolean map = family.hasValues();
    List<Step> steps =
        new ArrayList<>(
            List.of(Step.of(Step.ROOT, Catalog.get(map ? "map.size()" : "collection.size()"))));
    List<@Nullable Object> results = new ArrayList<>(List.of(seen.size()));
    if (family.hasHead()) {
      steps.addAll(Collections.nCopies(seen.contents().size() + 1, Step.of(Step.ROOT, POLL)));
      results.addAll(seen.contents());
      results.add(null);
    } else {
      steps.add(
          Step.of(
              Step.ROOT, Catalog.get(map ? "map.entrySet.iterator()" : "collection.iterator()")));
      results.add(seen.contents());
    }
    Operation lookup = Catalog.get(map ? "map.get(anyKey)" : "collection.contains(anyElement)");
    lookedUp.forEach(key -> steps.add(Step.of(Step.ROOT, lookup, Row.of(key, null))));
    results.addAll(seen.lookups());
    return transitions.permitsAll(contents, steps, results);
  }

  /** What the reads would show of these contents, for people to compare with what they did. */
  Observation shownBy(List<Row> contents, List<@Nullable Object> results) {
    Map<@Nullable Object, @Nullable Object> byKey = new HashMap<>();
    List<@Nullable Object> elements = new ArrayList<>();
    for (Row item : contents) {
      byKey.put(item.key(), item.value());
      elements.add(
          family.hasValues() ? new SimpleImmutableEntry<>(item.key(), item.value()) : item.key());
    }
    if (family.hasHead() && profile.order() != null) {
      elements.sort(profile.order());
    }
    List<@Nullable Object> lookups = new ArrayList<>();
    lookedUp.forEach(
        key ->
            lookups.add(
                family.hasValues() ? byKey.get(key) : Boolean.valueOf(byKey.containsKey(key))));
    return new Observation(results, contents.size(), elements, lookups);
  }

  private static Object size(Object instance) {
    try {
      return Subject.sizeOf(instance);
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }

  private List<@Nullable Object> contents(Object instance) {
    List<@Nullable Object> seen = new ArrayList<>();
    try {
      if (family.hasHead()) {
        Object head;
        while (seen.size() < SafeValues.LIMIT && (head = ((Queue<?>) instance).poll()) != null) {
          seen.add(head);
        }
      } else {
        Iterator<?> all =
            (instance instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) instance)
                .iterator();
        while (seen.size() < SafeValues.LIMIT && all.hasNext()) {
          seen.add(Traversals.copy(all.next()));
        }
      }
      return seen;
    } catch (RuntimeException | Error e) {
      return new ArrayList<>(List.of(SafeValues.thrown(e)));
    }
  }

  private @Nullable Object lookUp(Object instance, Object key) {
    try {
      return family.hasValues()
          ? Unchecked.map(instance).get(key)
          : Boolean.valueOf(Unchecked.collection(instance).contains(key));
    } catch (RuntimeException | Error e) {
      return SafeValues.thrown(e);
    }
  }
}
