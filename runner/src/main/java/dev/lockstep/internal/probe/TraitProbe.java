package dev.lockstep.internal.probe;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Infers the traits of a subject whose element types are known. */
final class TraitProbe {
  /** Java shares the boxes of smaller numbers, so that they have no equal copies. */
  private static final int UNSHARED = 1000;

  /** Enough to confirm an order that the JDK superclass promises. */
  private static final int FEW = 5;

  /** With fewer elements than this, an order could be there by chance. */
  private static final int LEAST_TO_PROBE = 8;

  private final ProbeInstances instances;
  private final Class<?> type;
  private final boolean takesStrings;
  private final Set<Profile.Habit> habits = EnumSet.noneOf(Profile.Habit.class);
  private BoundProbe.Bounds bounds = BoundProbe.Bounds.NONE;
  private Traits traits = Traits.NONE;
  private @Nullable Comparator<@Nullable Object> order;

  TraitProbe(Subject subject, Class<?> type, TypeProbe.Types types) {
    this.instances =
        new ProbeInstances(subject, Families.of(type), types.keys().get(0), types.values().get(0));
    this.type = type;
    this.takesStrings = instances.keys.equals(ElementType.STRING);
  }

  /** Probes within the bounds that {@code given} sets, or looks for bounds if it sets none. */
  TraitProbe run(Traits given) {
    note(
        Profile.Habit.PREFILLED,
        () ->
            Subject.sizeOf(instances.subject.create()) > 0
                && !ProbeInstances.keysIn(instances.subject.create()).isEmpty());
    boolean frozen =
        instances.shows(
            () ->
                refuses(() -> instances.insertNth(instances.subject.create(), 0))
                    || objectsToNewKeys());
    if (frozen) {
      inferRefusals();
    } else if (given.sizeLimit() == Integer.MAX_VALUE) {
      bounds = BoundProbe.infer(instances, Profile.PROBED_SIZE);
      traits = bounds.traits();
    }
    if (instances.family.hasHead() && instances.shows(this::takesNothing)) {
      throw new CannotCheckException(
          instances.subject.name()
              + " has no room for even one element, so no program can run on it. Give --create one with a capacity.");
    }
    int limit =
        Math.min(
            Math.max(bounds.probedSize(), LEAST_TO_PROBE),
            Math.min(given.sizeLimit(), traits.sizeLimit()));
    inferElements(limit);
    inferOrder(
        new OrderProbe(instances, limit), new OrderProbe(instances, Math.min(limit, FEW)), given);
    inferIterators(new IteratorProbe(instances, limit));
    return this;
  }

  Traits traits() {
    return traits;
  }

  BoundProbe.Bounds bounds() {
    return bounds;
  }

  Set<Profile.Habit> habits() {
    return habits;
  }

  @Nullable Comparator<@Nullable Object> order() {
    return order;
  }

  /** Map.put may refuse a key for any property, and being new is one. */
  private boolean objectsToNewKeys() {
    return instances.subject.takesContents()
        && ProbeInstances.fails(
            IllegalArgumentException.class, () -> instances.insertNth(instances.ofSize(1), 1));
  }

  private boolean takesNothing() {
    Queue<Object> queue = Unchecked.cast(instances.subject.create());
    return queue.isEmpty() && !queue.offer(instances.keys.nth(0)) && queue.isEmpty();
  }

  private void inferRefusals() {
    Supplier<Object> filled =
        () -> instances.subject.takesContents() ? instances.ofSize(2) : instances.subject.create();
    boolean replaces =
        instances.shows(
            () -> {
              Object instance = filled.get();
              if (instance instanceof Map<?, ?> map) {
                Map.Entry<?, ?> entry = map.entrySet().iterator().next();
                return Unchecked.map(map).put(entry.getKey(), entry.getValue()) != null;
              }
              List<@Nullable Object> list = Unchecked.list(instance);
              return list.set(0, list.get(0)) != null;
            });
    infer(
        replaces ? Trait.FIXED_SIZE : Trait.UNMODIFIABLE,
        () ->
            Subject.sizeOf(filled.get()) == 0
                || refuses(() -> Subject.keysOf(filled.get()).clear()));
  }

  private void inferElements(int limit) {
    Object key = instances.keys.nth(0);
    Object value = instances.values.nth(0);
    boolean keyed = instances.family.isKeyed();
    int before = instances.ask(() -> Subject.sizeOf(instances.subject.create()), 0);
    infer(
        Trait.NULL_KEYS,
        () ->
            instances.of(limit > 1 ? Arrays.asList(key, null) : Collections.singletonList(null))
                != null);
    infer(
        Trait.NULL_VALUES,
        () ->
            instances.subject.create(List.of(key), Collections.singletonList(null)) instanceof Map);
    infer(
        Trait.UNIQUE_ELEMENTS,
        () ->
            !keyed
                && limit > 1
                && Subject.sizeOf(instances.of(List.of(key, key))) == before + 1
                && Subject.sizeOf(instances.ofSize(2)) == before + 2);
    infer(
        Trait.UNIQUE_VALUES,
        () ->
            instances.family.hasValues()
                && limit > 1
                && Subject.sizeOf(instances.ofSize(2)) == before + 2
                && refusesSharedValue(value, before));
    infer(Trait.IDENTITY, this::holdsKeysByIdentity);
    if (takesStrings) {
      String copy = new String("a".toCharArray());
      infer(
          Trait.CASE_INSENSITIVE,
          () ->
              Subject.holds(instances.ofSize(1), "A") && !Subject.holds(instances.ofSize(1), "b"));

      note(
          Profile.Habit.KEEPS_KEY_OBJECTS,
          () ->
              keyed
                  && ProbeInstances.keysIn(instances.of(List.of(copy))).stream()
                      .anyMatch(kept -> kept == (Object) copy));
    }
    infer(Trait.IDENTITY_VALUES, () -> !traits.has(Trait.IDENTITY) && holdsValuesByIdentity());
  }

  private boolean holdsKeysByIdentity() {
    Object key = instances.keys.nth(UNSHARED);
    Object instance = instances.of(List.of(key));
    return Subject.holds(instance, key) && !Subject.holds(instance, copyOf(key));
  }

  /** Two methods must agree on it, or it is a bug in one. */
  private boolean holdsValuesByIdentity() {
    Object key = instances.keys.nth(0);
    Object value = instances.values.nth(UNSHARED);
    Object copy = copyOf(value);
    Map<@Nullable Object, @Nullable Object> map =
        Unchecked.map(instances.subject.create(List.of(key), List.of(value)));
    return map.containsValue(value)
        && !map.containsValue(copy)
        && (map.hashCode() != Map.of(key, value).hashCode() || !map.remove(key, copy));
  }

  private static Object copyOf(Object element) {
    return element instanceof String text
        ? new String(text.toCharArray())
        : requireNonNull(Literals.reevaluate(element));
  }

  private boolean refusesSharedValue(Object value, int before) {
    try {
      return Subject.sizeOf(
              instances.subject.create(instances.keys.first(2), List.of(value, value)))
          == before + 1;
    } catch (IllegalArgumentException refused) {
      return true;
    }
  }

  private void inferOrder(OrderProbe probe, OrderProbe small, Traits given) {
    // An inherited order that holds for a few elements must not vanish because it breaks for more.
    BiPredicate<Trait, Predicate<OrderProbe>> keeps =
        (trait, shows) ->
            shows.test(probe) || (shows.test(small) && JdkSuperclass.promises(type, trait));
    boolean inserted =
        !instances.family.isSequence()
            && keeps.test(Trait.INSERTION_ORDER, OrderProbe::iteratesInInsertionOrder);
    if (SortedMap.class.isAssignableFrom(type) || SortedSet.class.isAssignableFrom(type)) {
      if (!inserted) {
        order = probe.statedOrder();
        return;
      }
      habits.add(Profile.Habit.FALSELY_SORTED);
    }
    if (inserted) {
      infer(
          keeps.test(Trait.ACCESS_ORDER, OrderProbe::getMovesLast)
              ? Trait.ACCESS_ORDER
              : Trait.INSERTION_ORDER,
          () -> true);
    }
    if (instances.family.hasHead() && !Deque.class.isAssignableFrom(type)) {
      Comparator<@Nullable Object> stated = probe.statedOrder();
      infer(Trait.FIFO, () -> keeps.test(Trait.FIFO, each -> each.pollsIn(keys -> {})));
      infer(Trait.LIFO, () -> probe.pollsIn(Collections::reverse));
      infer(
          Trait.PRIORITY,
          () -> keeps.test(Trait.PRIORITY, each -> each.pollsIn(keys -> keys.sort(stated))));
      order = traits.has(Trait.PRIORITY) || given.has(Trait.PRIORITY) ? stated : null;
    }
  }

  private void inferIterators(IteratorProbe probe) {
    infer(Trait.NO_ITERATOR, probe::isMissing);
    infer(Trait.REUSES_ITERATORS, probe::reusesIterators);
    infer(Trait.REUSES_ENTRIES, probe::reusesEntries);
    infer(Trait.FAIL_FAST, probe::failsFast);
    boolean concurrent =
        ConcurrentMap.class.isAssignableFrom(type)
            || BlockingQueue.class.isAssignableFrom(type)
            || instances.shows(probe::reportsConcurrent);
    if (!traits.has(Trait.REUSES_ITERATORS)) {
      infer(Trait.SNAPSHOT_ITERATORS, () -> !traits.has(Trait.FAIL_FAST) && probe.isSnapshot());
      infer(
          Trait.WEAKLY_CONSISTENT,
          () -> concurrent && !traits.has(Trait.FAIL_FAST) && !traits.has(Trait.NO_ITERATOR));
    }
    infer(Trait.LATE_BINDING, () -> traits.has(Trait.FAIL_FAST) && probe.bindsLate());
    infer(Trait.THREAD_SAFE, () -> concurrent || isLockedByTheJdk());
  }

  private boolean isLockedByTheJdk() {
    return type == Hashtable.class
        || type == Vector.class
        || type == Stack.class
        || type.getName().startsWith("java.util.concurrent.")
        || type.getName().startsWith("java.util.Collections$Synchronized");
  }

  private static boolean refuses(Runnable change) {
    return ProbeInstances.fails(UnsupportedOperationException.class, change);
  }

  private void infer(Trait trait, BooleanSupplier behaviour) {
    if (instances.shows(behaviour)) {
      traits = traits.with(trait, Traits.Origin.INFERRED, 0);
    }
  }

  private void note(Profile.Habit habit, BooleanSupplier behaviour) {
    if (instances.shows(behaviour)) {
      habits.add(habit);
    }
  }
}
