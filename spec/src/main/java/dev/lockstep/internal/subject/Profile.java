package dev.lockstep.internal.subject;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a subject before the search.
 *
 * @param type the class of its instances
 * @param keys the types of key or element that it takes, the plainest first
 * @param values the types of value that it takes; Integer for a collection, which ignores them
 * @param order how a sorted collection or a priority queue ranks its keys; otherwise null
 * @param habits what probing saw that is no trait
 * @param probedSize the size up to which probing has looked for a bound; no program goes past it
 * @param makers its other constructors and factories that mean what they seem to
 * @param like the profile of the JDK class that it promises to be like
 * @param adaptation null if it is filled through java.util
 * @param own its other operations; null if they were not sought
 */
public record Profile(
    Subject subject,
    Class<?> type,
    Family family,
    List<ElementType> keys,
    List<ElementType> values,
    Traits traits,
    @Nullable Comparator<@Nullable Object> order,
    Set<Habit> habits,
    int probedSize,
    List<Maker> makers,
    @Nullable Profile like,
    @Nullable Adaptation adaptation,
    @Nullable OwnMethods own) {

  /** The most elements that probing always puts in, and so the most that most programs may. */
  public static final int PROBED_SIZE = 8192;

  /** The same for a subject that {@link Habit#GROWS_CHEAPLY}. */
  public static final int LARGEST_SIZE = Series.SPAN;

  /** Facts that steer the search but that nobody declares. */
  public enum Habit {
    /** Implements a sorted interface and keeps another order; it is checked as unsorted. */
    FALSELY_SORTED,
    /** Takes a null key or element, even if the user has denied that trait. */
    TAKES_NULL_KEYS,
    /** Takes a null value, even if the user has denied that trait. */
    TAKES_NULL_VALUES,
    /** Says "absent" when asked for null, where it could throw. */
    ANSWERS_FOR_NULL,
    /** Says "absent" when asked for a key of a foreign type, where it could throw. */
    ANSWERS_FOR_FOREIGN_KEYS,
    /** The user has denied that it may refuse an element for a reason of its own. */
    MUST_TAKE_ALL,
    /** Evicts on another thread or at a garbage collection, so a loss may take a while to show. */
    EVICTS_LATER,
    /** Lost or refused an element while probing filled it, and has no bound that says why. */
    LOSES_WHEN_FILLED,
    /** Crashed or hung while probing filled it. */
    CRASHES_WHEN_FILLED,
    /** Takes memory or time in step with its greatest number, as a bit vector does. */
    COST_FOLLOWS_MAGNITUDE,
    /** Its calls are quick enough to be repeated tens of thousands of times in a loop. */
    QUICK,
    /** Was filled to the largest size, or to its bound, at a cost in step with that size. */
    GROWS_CHEAPLY,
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

  /** A subject that is known by its java.util methods alone. */
  public Profile(
      Subject subject,
      Class<?> type,
      Family family,
      List<ElementType> keys,
      List<ElementType> values,
      Traits traits,
      @Nullable Comparator<@Nullable Object> order,
      Set<Habit> habits,
      int probedSize,
      List<Maker> makers,
      @Nullable Profile like) {
    this(
        subject,
        type,
        family,
        keys,
        values,
        traits,
        order,
        habits,
        probedSize,
        makers,
        like,
        null,
        null);
  }

  public boolean has(Trait trait) {
    return traits.has(trait);
  }

  public boolean has(Habit habit) {
    return habits.contains(habit);
  }

  /** The most elements that a program may put in. */
  public int sizeLimit() {
    return Math.min(probedSize, traits.sizeLimit());
  }

  /** Whether it is checked as a SortedMap or SortedSet. */
  public boolean isSorted() {
    return order != null && family.isKeyed();
  }

  /** Whether an equal copy of a key or a value will not do for the object itself. */
  public boolean comparesByIdentity() {
    return has(Trait.IDENTITY) || has(Trait.IDENTITY_VALUES);
  }

  /** Whether a key or a value, such as an array, is unequal to its own serialized copy. */
  public boolean hasElementsWithoutEquals() {
    return Stream.of(keys.get(0), values.get(0))
        .anyMatch(each -> each.hasIdentityHash() && !each.type().isEnum());
  }

  /** Whether no program can change its size. */
  public boolean isFrozen() {
    return refusesResizing() && adaptation == null;
  }

  /** Whether the methods of java.util cannot change its size. */
  public boolean refusesResizing() {
    return has(Trait.UNMODIFIABLE) || has(Trait.FIXED_SIZE);
  }

  /** Whether its instances are a Map or a Collection. */
  public boolean isJavaUtil() {
    return adaptation == null || adaptation.javaUtil();
  }

  /** Whether an update returns the collection to go on with. */
  public boolean updatesReturn() {
    return adaptation != null && adaptation.style() != Adaptation.Style.MUTABLE;
  }

  /** Whether an update leaves its receiver as it was. */
  public boolean isPersistent() {
    return adaptation != null && adaptation.style() == Adaptation.Style.PERSISTENT;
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
    return family.checkedAs(this);
  }

  /** The first of these interfaces that it implements, or else that of its family. */
  public Class<?> firstImplemented(Class<?>... interfaces) {
    for (Class<?> each : interfaces) {
      if (each.isAssignableFrom(type)) {
        return each;
      }
    }
    return family.type();
  }

  /** The types of the parts in that column, the plainest first. */
  public List<ElementType> types(int column) {
    return column == Row.KEY ? keys : values;
  }

  /** The element of that number whose parts are of the plainest types. */
  public Row plainRow(int number) {
    return Row.made(family.columns(), column -> types(column).get(0).nth(number));
  }

  /** The same subject, with other traits and more habits. */
  public Profile with(Traits others, Set<Habit> added) {
    return copy(others, habits(added::contains, true), makers, like, adaptation, own);
  }

  /** The same subject, made by its factory alone. */
  public Profile withoutConstructors() {
    Set<Habit> constructors = EnumSet.range(Habit.DEFAULT_CONSTRUCTED, Habit.COPY_CONSTRUCTOR);
    return copy(traits, habits(constructors::contains, false), List.of(), like, adaptation, own);
  }

  /** A class to be like is held to the conventions that its imitators are. */
  public Profile likeItself() {
    return copy(traits, habits, makers, this, adaptation, own);
  }

  /** The same subject, with these operations beside those of java.util. */
  public Profile with(OwnMethods others) {
    return copy(traits, habits, makers, like, adaptation, others);
  }

  /** The subject as its adapter shows it, which is by the methods of java.util. */
  public Profile throughAdapter() {
    return adaptation == null ? this : copy(traits, habits, makers, like, null, null);
  }

  /** Its habits, with the chosen ones all there or all gone. */
  private Set<Habit> habits(Predicate<Habit> chosen, boolean there) {
    Set<Habit> changed = EnumSet.allOf(Habit.class);
    changed.removeIf(habit -> !(chosen.test(habit) ? there : habits.contains(habit)));
    return changed;
  }

  private Profile copy(
      Traits traits,
      Set<Habit> habits,
      List<Maker> makers,
      @Nullable Profile like,
      @Nullable Adaptation adaptation,
      @Nullable OwnMethods own) {
    return new Profile(
        subject,
        type,
        family,
        keys,
        values,
        traits,
        order,
        habits,
        probedSize,
        makers,
        like,
        adaptation,
        own);
  }
}
