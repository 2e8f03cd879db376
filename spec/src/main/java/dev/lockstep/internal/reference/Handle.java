package dev.lockstep.internal.reference;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Traversals;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.PublicMethods;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reference's side of something that a program can call: the subject, or a view, an iterator or
 * an entry that it handed out. Of the subject's side it knows only the class.
 */
public final class Handle {
  /** The facets that a list or a queue has by its class, whichever interface it is checked as. */
  private static final int BY_CLASS =
      Stream.of(
              Facet.STACK,
              Facet.QUEUE,
              Facet.DEQUE,
              Facet.BLOCKING_QUEUE,
              Facet.BLOCKING_DEQUE,
              Facet.TRANSFER_QUEUE)
          .mapToInt(Facet::bit)
          .sum();

  private final Store store;
  private final @Nullable Handle parent;
  private final String name;
  private final int id;
  private final Class<?> subjectClass;
  private final Object reference;
  private final Class<?> type;
  private final Projection projection;
  private final int facets;
  private final @Nullable Law orderLaw;
  private boolean backwards;
  private boolean partial;
  private boolean fragile;
  private boolean retired;
  private Store.Clock seen = new Store.Clock(0, 0, 0, 0);
  private int seenCalls;
  private @Nullable Law disturbance;

  Handle(Store store, Profile profile, int id, Class<?> subjectClass, Object reference) {
    this.store = store;
    this.parent = null;
    this.name = "";
    this.id = id;
    this.subjectClass = subjectClass;
    this.reference = reference;
    this.type = profile.checkedAs();
    this.projection = profile.family().hasValues() ? Projection.ENTRIES : Projection.KEYS;
    this.orderLaw = orderLaw(profile);
    int alsoAs = profile.family().isKeyed() ? 0 : Facet.of(subjectClass) & BY_CLASS;
    this.facets =
        Facet.of(type)
            | alsoAs
            | Facet.WHOLE.bit()
            | sequenced(profile, type, subjectClass, orderLaw);
  }

  Handle(NewHandle made, Class<?> type, Projection projection) {
    Handle from = made.from();
    this.store = from.store;
    this.parent = from;
    this.name = made.name();
    this.id = made.id();
    this.subjectClass = made.subjectClass();
    this.reference = made.reference();
    this.type = type;
    this.projection = projection;
    this.orderLaw = from.orderLaw;
    this.backwards = from.backwards;
    this.partial = from.partial;
    this.fragile = from.fragile;
    this.facets = Facet.of(type) | sequenced(store.profile(), type, subjectClass, orderLaw);
  }

  private static @Nullable Law orderLaw(Profile profile) {
    if (profile.isSorted()) {
      return Law.SORTED_ORDER;
    } else if (profile.family().isSequence() || profile.checkedAs() == Deque.class) {
      return Law.POSITION;
    } else if (profile.has(Trait.ACCESS_ORDER)) {
      return Law.ACCESS_ORDER;
    }
    boolean referenceKeepsIt = profile.order() == null && !profile.has(Trait.LIFO);
    return profile.has(Trait.INSERTION_ORDER) && referenceKeepsIt ? Law.INSERTION_ORDER : null;
  }

  private static int sequenced(
      Profile profile, Class<?> type, Class<?> subjectClass, @Nullable Law orderLaw) {
    boolean map = Map.class.isAssignableFrom(type);
    if (orderLaw == null
        || !(map || Collection.class.isAssignableFrom(type))
        || profile.has(Profile.Habit.FALSELY_SORTED)
        || !PublicMethods.of(subjectClass).isSequenced(orderLaw != Law.SORTED_ORDER)) {
      return 0;
    }
    return (map ? Facet.SEQUENCED_MAP : Facet.SEQUENCED).bit();
  }

  /** Marks a view that runs against the order of its reference. */
  public Handle turned() {
    backwards = !backwards;
    return narrowed();
  }

  /** Marks a view of a range, or in another order. */
  public Handle narrowed() {
    partial = true;
    return this;
  }

  /** Marks a view that is undefined once the structure changes other than through it. */
  public Handle fragile() {
    fragile = true;
    return narrowed();
  }

  public Store store() {
    return store;
  }

  public @Nullable Handle parent() {
    return parent;
  }

  public int id() {
    return id;
  }

  public Class<?> subjectClass() {
    return subjectClass;
  }

  public Object reference() {
    return reference;
  }

  public Class<?> type() {
    return type;
  }

  public Projection projection() {
    return projection;
  }

  public int facets() {
    return facets;
  }

  public boolean has(Facet facet) {
    return (facets & facet.bit()) != 0;
  }

  /** Whether it is a map or a collection, as opposed to an iterator or an entry. */
  public boolean isContainer() {
    return has(Facet.MAP) || has(Facet.COLLECTION);
  }

  boolean isBackwards() {
    return backwards;
  }

  public boolean isNarrowed() {
    return partial;
  }

  /** The law that fixes the order of traversal; null if it is free. */
  public @Nullable Law orderLaw() {
    return store.hasLostOrder() ? null : orderLaw;
  }

  public boolean isOrdered() {
    return orderLaw() != null;
  }

  /** The calls that lead to it, each with a dot after it, such as {@code keySet.iterator.}. */
  public String path() {
    if (parent == null) {
      return "";
    }
    return has(Facet.ENTRY) ? "entry." : parent.path() + name + ".";
  }

  /** The size that it should have. An iterator or an entry has that of its collection. */
  public int size() {
    // Each step asks several times, and a cast to an interface is slow when threads share a class.
    if (reference instanceof AbstractMap<?, ?> map) {
      return map.size();
    } else if (reference instanceof AbstractCollection<?> collection) {
      return collection.size();
    }
    return isContainer() ? Subject.sizeOf(reference) : store.size();
  }

  /** What a traversal should yield now, in a list of its own. */
  public List<@Nullable Object> elements() {
    Collection<?> source = source();
    List<@Nullable Object> elements =
        projection == Projection.ENTRIES
            ? Traversals.drain(source.iterator())
            : new ArrayList<>(source);
    if (backwards) {
      Collections.reverse(elements);
    }
    return elements;
  }

  /** Whether the natural order ranks all its elements. */
  public boolean isMutuallyComparable() {
    return projection != Projection.ENTRIES
        && areMutuallyComparable(Unchecked.collection(reference));
  }

  public static boolean areMutuallyComparable(Collection<?> elements) {
    return elements.stream().allMatch(Comparable.class::isInstance)
        && elements.stream().map(Object::getClass).distinct().count() < 2;
  }

  /**
   * As {@link #elements}, in the form that arguments are made from. Each key is the object that its
   * literal gives, so that no step passes a copy that was made for the reference alone.
   */
  public List<Row> rows() {
    List<Row> rows = heldRows();
    if (store.holdsKeyCopies()) {
      rows.replaceAll(
          row -> row.key() instanceof String text ? Row.of(text.intern(), row.value()) : row);
    }
    return rows;
  }

  /** As {@link #rows}, with the very key objects that the reference holds. */
  public List<Row> heldRows() {
    List<Row> rows = new ArrayList<>(has(Facet.ENTRY) ? 1 : size());
    for (Object element : has(Facet.ENTRY) ? List.of(reference) : source()) {
      rows.add(
          projection == Projection.ENTRIES && element instanceof Map.Entry<?, ?> entry
              ? Row.of(entry.getKey(), entry.getValue())
              : Row.of(element, element));
    }
    if (backwards) {
      Collections.reverse(rows);
    }
    return rows;
  }

  private Collection<?> source() {
    return has(Facet.MAP) ? ((Map<?, ?>) reference).entrySet() : (Collection<?>) reference;
  }

  /** The store's clock at the last call through this handle. */
  public Store.Clock seen() {
    return seen;
  }

  public int seenCalls() {
    return seenCalls;
  }

  /** A change through a handle is no surprise to it, or to the handles that it came from. */
  public void catchUp() {
    boolean nested = false;
    for (Handle each = this; each != null; each = each.parent) {
      if (each.fragile && each.isContainer()) {
        if (nested && each.seen.possiblyStructural() != store.clock().possiblyStructural()) {
          each.disturb(Law.NESTED_SUBLIST);
        }
        each.retired |= nested && store.profile().has(Trait.SNAPSHOT_ITERATORS);
        nested = true;
      }
      each.seen = store.clock();
      each.seenCalls = store.calls();
    }
  }

  /** Counts a call through it that has changed nothing. */
  public void noteCall() {
    store.countCall();
    noteRead();
  }

  /** As {@link #catchUp}, after a call that changed nothing. */
  public void noteRead() {
    seen = store.clock();
    for (Handle each = this; each != null; each = each.parent) {
      each.seenCalls = store.calls();
    }
  }

  /** The law by which it lives on after a change that was not its own, if one came. */
  public @Nullable Law disturbance() {
    return disturbance;
  }

  public void disturb(Law law) {
    disturbance = law;
  }

  /** Whether nothing is specified of it any more. Iterators have finer rules of their own. */
  public boolean isRetired() {
    if (retired || store.isClosed() || parent == null) {
      return retired || store.isClosed();
    }
    Store.Clock now = store.clock();
    Profile profile = store.profile();
    if (profile.adaptation() != null && now.writes() != seen.writes()) {
      // It belongs to an earlier version, and its reference has moved on.
      return true;
    } else if (has(Facet.ENTRY)) {
      boolean reused = profile.has(Trait.REUSES_ENTRIES) || profile.has(Trait.REUSES_ITERATORS);
      return now.writes() != seen.writes() || (reused && seenCalls != store.calls());
    } else if (!fragile || !isContainer()) {
      return false;
    }
    return profile.has(Trait.SNAPSHOT_ITERATORS)
        ? now.writes() != seen.writes()
        : now.possiblyStructural() != seen.possiblyStructural();
  }

  /** Call it before a write, so that {@link #catchUp} does not revive a sublist that was stale. */
  public void retireStaleAncestors() {
    for (Handle each = parent; fragile && each != null; each = each.parent) {
      each.retired = each.isRetired();
    }
  }

  public void retire() {
    retired = true;
  }
}
