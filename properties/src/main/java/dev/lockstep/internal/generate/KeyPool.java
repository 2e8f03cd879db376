package dev.lockstep.internal.generate;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Item;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The keys and values of one program, all of one family. */
final class KeyPool {
  /** Java shares the boxes of numbers this small, so a reproducer keeps their identity. */
  private static final int SHARED_BOXES = 100;

  /** As many numbers as a program can use, and cheap for a collection that is a bit vector. */
  private static final int MODEST_NUMBER = Profile.PROBED_SIZE;

  private static final Map<ElementType, List<KeyFamily>> BUILT_IN = new ConcurrentHashMap<>();

  private final Profile profile;
  private final SplittableRandom random;
  private final KeyFamily keyFamily;
  private final KeyFamily valueFamily;
  private final int salt;
  private final int valueCount;
  private final boolean nulls;
  private final int mostKeys;
  private final List<Object> keys = new ArrayList<>();

  /** Of keys that the subject's own comparator calls equal, only the first is used. */
  private final @Nullable NavigableMap<Object, Object> representatives;

  KeyPool(Profile profile, ProgramPlan plan, SplittableRandom random) {
    this.profile = profile;
    this.random = random;
    boolean identity = profile.comparesByIdentity();
    boolean anyObject = profile.order() == null && profile.keys().containsAll(ElementType.GENERAL);
    this.keyFamily =
        anyObject && !identity && random.nextInt(16) == 0
            ? KeyFamily.mixed()
            : family(profile.keys(), plan.size());
    this.valueFamily =
        family(random.nextInt(4) == 0 ? profile.values() : profile.values().subList(0, 1), 0);
    this.salt = random.nextInt();
    boolean manyValues = random.nextInt(8) < (profile.has(Trait.UNIQUE_VALUES) ? 7 : 3);
    this.valueCount =
        Math.min(
            identity ? SHARED_BOXES : valueFamily.most(),
            manyValues ? 8 * plan.size() + 8 : 2 + random.nextInt(6));
    this.mostKeys =
        identity && keyFamily.type() != String.class
            ? Math.min(SHARED_BOXES, keyFamily.most())
            : keyFamily.most();
    this.nulls = plan.nulls();
    Comparator<@Nullable Object> order = profile.order();
    this.representatives =
        order == null || order == Unchecked.naturalOrder() ? null : new TreeMap<>(order);
  }

  private KeyFamily family(List<ElementType> types, int size) {
    boolean identity = profile.comparesByIdentity();
    ElementType type = types.get(identity ? 0 : random.nextInt(types.size()));
    List<KeyFamily> families =
        type.isBuiltIn() ? BUILT_IN.computeIfAbsent(type, KeyFamily::of) : KeyFamily.of(type);
    KeyFamily family =
        families.get(identity && type.type() != String.class ? 0 : random.nextInt(families.size()));
    return family.most() < size ? families.get(0) : family;
  }

  int mostKeys() {
    return mostKeys;
  }

  /** The key of that number with some value; now and then either is null. */
  Item item(int index) {
    return new Item(isNull(Trait.NULL_KEYS) ? null : key(index % mostKeys), value());
  }

  @Nullable Object value() {
    if (profile.kind() != Kind.MAP) {
      return null;
    }
    return isNull(Trait.NULL_VALUES) ? null : valueFamily.nth(random.nextInt(valueCount), salt);
  }

  private boolean isNull(Trait permitted) {
    return nulls && random.nextInt(profile.has(permitted) ? 6 : 24) == 0;
  }

  private Object key(int index) {
    while (keys.size() <= index) {
      Object key = keyFamily.nth(keys.size(), salt);
      if (key instanceof String text && profile.has(Trait.CASE_INSENSITIVE)) {
        key = text.toLowerCase(Locale.ROOT).intern();
      }
      if (profile.has(Profile.Habit.COST_FOLLOWS_MAGNITUDE)) {
        key = modest(key);
      }
      keys.add(representatives == null ? key : representative(key, representatives));
    }
    return keys.get(index);
  }

  private static Object modest(Object key) {
    if (key instanceof Long number) {
      return number % MODEST_NUMBER;
    }
    return key instanceof Integer number ? (Object) (number % MODEST_NUMBER) : key;
  }

  /**
   * A key that the comparator cannot rank, or ranks in a circle, says nothing of the collection.
   */
  private Object representative(Object key, NavigableMap<Object, Object> known) {
    try {
      if (known.isEmpty() || known.containsKey(key) || isRankedConsistently(key, known)) {
        return known.computeIfAbsent(key, first -> first);
      }
    } catch (RuntimeException unranked) {
      // Another key stands in for it.
    }
    return known.isEmpty()
        ? known.computeIfAbsent(plainKey(key), first -> first)
        : known.firstKey();
  }

  /** A comparator that subtracts overflows on numbers that are far apart. */
  private static boolean isRankedConsistently(Object key, NavigableMap<Object, Object> known) {
    Comparator<? super Object> order = requireNonNull(known.comparator());
    boolean afterFirst = order.compare(known.firstKey(), key) < 0;
    boolean beforeLast = order.compare(key, known.lastKey()) < 0;
    return (afterFirst || beforeLast)
        && afterFirst == (order.compare(key, known.firstKey()) > 0)
        && beforeLast == (order.compare(known.lastKey(), key) > 0)
        && afterFirst == (known.lowerKey(key) != null)
        && beforeLast == (known.higherKey(key) != null);
  }

  private Object plainKey(Object like) {
    return profile.keys().stream()
        .filter(type -> type.type().isInstance(like))
        .findFirst()
        .orElse(profile.keys().get(0))
        .nth(0);
  }
}
