package dev.lockstep.internal.trait;

import dev.lockstep.report.CannotCheckException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A behaviour that the interfaces leave open. */
public enum Trait {
  NULL_KEYS(Sort.PROMISE, "Accepts a null key, or a null element."),
  NULL_VALUES(Sort.PROMISE, "Accepts null values."),
  INSERTION_ORDER(Sort.PROMISE, "Iterates in the order of first insertion."),
  ACCESS_ORDER(Sort.PROMISE, "Iterates from the least to the most recently used entry."),
  FAIL_FAST(Sort.PROMISE, "Iterators throw after a structural change that was not theirs."),
  LATE_BINDING(Sort.PROMISE, "A spliterator sees changes made before its first use."),
  WEAKLY_CONSISTENT(Sort.PROMISE, "Iterators and streams go on through changes."),
  SNAPSHOT_ITERATORS(Sort.PROMISE, "An iterator shows the contents at its creation."),
  FIFO(Sort.PROMISE, "The queue's head is its oldest element."),
  LIFO(Sort.PROMISE, "The queue's head is its newest element."),
  PRIORITY(Sort.PROMISE, "The queue's head is its least element."),
  CONSTANT_LOOKUP(Sort.PROMISE, "With good hashes, a lookup's work does not grow with size."),
  LOGARITHMIC_LOOKUP(Sort.PROMISE, "A sorted lookup makes O(log n) comparisons."),
  LOGARITHMIC_COLLISIONS(Sort.PROMISE, "Colliding Comparable keys cost O(log n) a lookup."),
  RELEASES_REMOVED(Sort.PROMISE, "Keeps no reference to what was removed."),
  THREAD_SAFE(Sort.PROMISE, "Single operations are atomic across threads."),
  SINGLE_PRODUCER(Sort.LICENCE, "Only one thread may insert."),
  SINGLE_CONSUMER(Sort.LICENCE, "Only one thread may remove or peek."),
  EVICTS_ELDEST(Sort.BOUND, "Holds N at most; a new key pushes the eldest out."),
  CAPACITY(Sort.BOUND, "Holds N at most and refuses more."),
  MAX_SIZE(Sort.BOUND, "Is never driven past N elements."),
  EVICTS(
      Sort.LICENCE,
      "Drops entries by a rule of its own, such as weight, perhaps in the background."),
  REFUSES_ELEMENTS(Sort.LICENCE, "Throws on elements that it cannot hold, such as a sentinel."),
  UNIQUE_VALUES(Sort.LICENCE, "No two keys have the same value, as in a bimap."),
  UNIQUE_ELEMENTS(Sort.LICENCE, "A list, queue or collection that holds no duplicates."),
  IDENTITY(Sort.LICENCE, "Compares with == in place of equals."),
  IDENTITY_VALUES(Sort.LICENCE, "Compares values with ==, and keys with equals."),
  CASE_INSENSITIVE(Sort.LICENCE, "String keys that differ only in case are one key."),
  UNMODIFIABLE(Sort.LICENCE, "Refuses every change."),
  FIXED_SIZE(Sort.LICENCE, "Replaces elements, but neither adds nor removes any."),
  REUSES_ITERATORS(Sort.LICENCE, "Hands out one iterator object again and again."),
  REUSES_ENTRIES(Sort.LICENCE, "An entry is valid only until its iterator moves."),
  NO_ITERATOR(Sort.LICENCE, "A queue that cannot be traversed.");

  private enum Sort {
    PROMISE,
    LICENCE,
    BOUND
  }

  private static final List<Set<Trait>> EXCLUSIVE =
      List.of(
          EnumSet.of(INSERTION_ORDER, ACCESS_ORDER),
          EnumSet.of(FAIL_FAST, WEAKLY_CONSISTENT),
          EnumSet.of(FAIL_FAST, SNAPSHOT_ITERATORS),
          EnumSet.of(LATE_BINDING, SNAPSHOT_ITERATORS),
          EnumSet.of(FIFO, LIFO, PRIORITY),
          EnumSet.of(EVICTS_ELDEST, CAPACITY, UNMODIFIABLE, FIXED_SIZE),
          EnumSet.of(IDENTITY, CASE_INSENSITIVE));

  private final Sort sort;
  private final String meaning;

  @SuppressWarnings("EnumOrdinal") // Masks are never stored.
  private final long bit = 1L << ordinal();

  Trait(Sort sort, String meaning) {
    this.sort = sort;
    this.meaning = meaning;
  }

  /** The trait with this id, which carries no number. */
  public static Trait named(String id) {
    for (Trait trait : values()) {
      if (trait.id().equals(id)) {
        return trait;
      }
    }
    throw new CannotCheckException(
        "Unknown trait '"
            + id
            + "'. Use one of: "
            + Stream.of(values()).map(Trait::usage).collect(Collectors.joining(", "))
            + ".");
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  long bit() {
    return bit;
  }

  public String usage() {
    return takesNumber() ? id() + "=N" : id();
  }

  public String meaning() {
    return meaning;
  }

  public boolean takesNumber() {
    return sort == Sort.BOUND;
  }

  /** Whether the trait excuses behaviour that a plain collection must not show. */
  public boolean excuses() {
    return sort != Sort.PROMISE;
  }

  /** Whether it excuses data that was given to the subject and then lost, merged or refused. */
  public boolean excusesLoss() {
    return sort == Sort.BOUND
        || EnumSet.of(EVICTS, REFUSES_ELEMENTS, UNIQUE_VALUES, UNIQUE_ELEMENTS, CASE_INSENSITIVE)
            .contains(this);
  }

  /** Whether it fixes an order of traversal or of a queue's heads. */
  public boolean isOrder() {
    return EnumSet.of(INSERTION_ORDER, ACCESS_ORDER, FIFO, LIFO, PRIORITY).contains(this);
  }

  boolean contradicts(Trait other) {
    return other != this
        && EXCLUSIVE.stream().anyMatch(group -> group.contains(this) && group.contains(other));
  }
}
