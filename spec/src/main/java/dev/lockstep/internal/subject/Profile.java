package dev.lockstep.internal.subject;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a subject before the search.
 *
 * @param type the class of its instances
 * @param keys the types of key or element that it takes, the plainest first
 * @param values the types of value that it takes; Integer for a collection, which ignores them
 * @param order how a sorted collection or a priority queue ranks its keys; otherwise null
 * @param habits what probing saw that is no trait
 * @param like the profile of the JDK class that it promises to be like
 */
public record Profile(
    Subject subject,
    Class<?> type,
    Kind kind,
    List<ElementType> keys,
    List<ElementType> values,
    Traits traits,
    @Nullable Comparator<@Nullable Object> order,
    Set<Habit> habits,
    @Nullable Profile like) {

  /** Facts that steer the search but that nobody declares. */
  public enum Habit {
    /** Implements a sorted interface and keeps another order; it is checked as unsorted. */
    FALSELY_SORTED,
    /** Stores string keys in lower case. */
    FOLDS_CASE,
    /** Hands back the very key objects that it was given. */
    KEEPS_KEY_OBJECTS,
    /** Has contents from the start that the factory was not given. */
    PREFILLED,
    /** Behaves as an instance from the no-argument constructor does. */
    DEFAULT_CONSTRUCTED,
    /** Has a constructor whose one int is only a hint of the size. */
    CAPACITY_CONSTRUCTOR,
    /** Has a constructor of a size hint and a float load factor. */
    LOAD_FACTOR_CONSTRUCTOR,
    /** Has a constructor that copies a Map or Collection. */
    COPY_CONSTRUCTOR
  }

  public boolean has(Trait trait) {
    return traits.has(trait);
  }

  public boolean has(Habit habit) {
    return habits.contains(habit);
  }

  /** Whether it is checked as a SortedMap or SortedSet. */
  public boolean isSorted() {
    return order != null && kind.isKeyed();
  }

  /** Whether an equal copy of a key or a value will not do for the object itself. */
  public boolean comparesByIdentity() {
    return has(Trait.IDENTITY) || has(Trait.IDENTITY_VALUES);
  }

  /** Whether its size cannot change. */
  public boolean isFrozen() {
    return has(Trait.UNMODIFIABLE) || has(Trait.FIXED_SIZE);
  }

  /** Whether it is sorted, takes null, and has a comparator that says where null stands. */
  public boolean ranksNull() {
    try {
      return isSorted()
          && has(Trait.NULL_KEYS)
          && requireNonNull(order).compare(null, keys.get(0).nth(0)) != 0;
    } catch (RuntimeException unranked) {
      return false;
    }
  }

  /** The most specific interface that it is checked as. */
  public Class<?> checkedAs() {
    List<Class<?>> candidates =
        isSorted()
            ? List.of(NavigableMap.class, SortedMap.class, NavigableSet.class, SortedSet.class)
            : kind == Kind.QUEUE
                ? List.of(Deque.class)
                : kind == Kind.MAP ? List.of(ConcurrentMap.class) : List.of();
    return candidates.stream()
        .filter(each -> each.isAssignableFrom(type))
        .findFirst()
        .orElse(kind.type());
  }

  /** A class to be like is held to the conventions that its imitators are. */
  public Profile likeItself() {
    return new Profile(subject, type, kind, keys, values, traits, order, habits, this);
  }
}
