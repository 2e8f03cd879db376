package dev.lockstep.internal.generate;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.element.Twin;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys and values of one program, all of one family. */
final class KeyPool {
  /** Java shares the boxes of numbers this small, so a reproducer keeps their identity. */
  private static final int SHARED_BOXES = 100;

  /** As many numbers as a program can use, and cheap for a collection that is a bit vector. */
  private static final int MODEST_NUMBER = Profile.PROBED_SIZE;

  private static final Map<ElementType, List<KeyFamily>> BUILT_IN =
      Stream.concat(ElementType.GENERAL.stream(), ElementType.SPECIAL.stream())
          .collect(Collectors.toUnmodifiableMap(type -> type, KeyFamily::of));

  private final Profile profile;
  private final SplittableRandom random;
  private final KeyFamily keyFamily;
  private final KeyFamily valueFamily;
  private final int salt;
  private final int valueCount;
  private final boolean nulls;
  private final int mostKeys;
  private final @Nullable CodeConstants constants;
  private final int constantOdds;
  private final List<@Nullable Object> keys = new ArrayList<>();

  /** The first values, which most programs use again and again. */
  private final @Nullable Object[] values = new Object[8];

  /** Of keys that the subject's own comparator calls equal, only the first is used. */
  private final @Nullable NavigableMap<Object, Object> representatives;

  /** The families and counts that a plan's seed gives. A mutant shares them with its parent. */
  record Choice(KeyFamily keys, KeyFamily values, int salt, int valueCount) {
    static Choice of(Profile profile, int size, SplittableRandom random) {
      boolean identity = profile.comparesByIdentity();
      boolean anyObject =
          profile.order() == null && profile.keys().containsAll(ElementType.GENERAL);
      KeyFamily keys =
          anyObject && !identity && random.nextInt(12) == 0
              ? random.nextInt(4) == 0 ? KeyFamily.twins() : KeyFamily.mixed()
              : family(profile.keys(), size, identity, random);
      KeyFamily values =
          family(
              random.nextInt(4) == 0 ? profile.values() : profile.values().subList(0, 1),
              0,
              identity,
              random);
      int salt = random.nextInt();
      boolean manyValues = random.nextInt(8) < (profile.has(Trait.UNIQUE_VALUES) ? 7 : 3);
      return new Choice(
          keys,
          values,
          salt,
          Math.min(
              identity ? SHARED_BOXES : values.most(),
              manyValues ? 8 * size + 8 : 2 + random.nextInt(6)));
    }

    /** Any families of the plainest types, which are those that a user's own code expects. */
    static Choice ofFirstTypes(Profile profile, SplittableRandom random) {
      boolean identity = profile.comparesByIdentity();
      KeyFamily values = family(profile.values().subList(0, 1), 0, identity, random);
      return new Choice(
          family(profile.keys().subList(0, 1), 0, identity, random),
          values,
          random.nextInt(),
          Math.min(values.most(), 2 + random.nextInt(SHARED_BOXES / 2)));
    }

    /** The plain instances of these types. */
    static Choice plain(ElementType keys, ElementType values) {
      return new Choice(
          KeyFamily.of(keys).get(0),
          KeyFamily.of(values).get(0),
          0,
          Math.min(SHARED_BOXES, values.distinct()));
    }
  }

  KeyPool(Profile profile, Choice choice, ProgramPlan plan, SplittableRandom random) {
    this.profile = profile;
    this.random = random;
    this.keyFamily = choice.keys;
    this.valueFamily = choice.values;
    this.salt = choice.salt;
    this.valueCount = choice.valueCount;
    boolean identity = profile.comparesByIdentity();
    this.mostKeys =
        identity && keyFamily.type() != String.class
            ? Math.min(SHARED_BOXES, keyFamily.most())
            : keyFamily.most();
    this.nulls = plan.nulls();
    this.constants = identity || plan.constants().isEmpty() ? null : plan.constants();
    this.constantOdds = 2 + plan.size() / 4;
    Comparator<@Nullable Object> order = profile.order();
    this.representatives =
        order == null || order == Unchecked.naturalOrder() ? null : new TreeMap<>(order);
  }

  private static KeyFamily family(
      List<ElementType> types, int size, boolean identity, SplittableRandom random) {
    ElementType type = types.get(identity ? 0 : random.nextInt(types.size()));
    List<KeyFamily> families =
        Objects.requireNonNullElseGet(BUILT_IN.get(type), () -> KeyFamily.of(type));
    KeyFamily family =
        families.get(identity && type.type() != String.class ? 0 : random.nextInt(families.size()));
    return family.most() < size ? families.get(0) : family;
  }

  int mostKeys() {
    return mostKeys;
  }

  /** The key of that number with some value; now and then either is null. */
  Row row(int index) {
    Object key = isNull(Trait.NULL_KEYS) ? null : key(index % mostKeys);
    return profile.family().hasValues() ? Row.of(key, value()) : Row.of(key);
  }

  @Nullable Object value() {
    if (!profile.family().hasValues() || isNull(Trait.NULL_VALUES)) {
      return null;
    }
    Object constant = constant(valueFamily, profile.values(), 4 * constantOdds);
    if (constant != null) {
      return constant;
    }
    int index = random.nextInt(valueCount);
    if (index >= values.length) {
      return valueFamily.nth(index, salt);
    } else if (values[index] == null) {
      values[index] = valueFamily.nth(index, salt);
    }
    return values[index];
  }

  /** Once in so many calls, an element that is made from a constant; otherwise null. */
  private @Nullable Object constant(KeyFamily family, List<ElementType> types, int odds) {
    return constants != null
            && random.nextInt(odds) == 0
            && types.stream().anyMatch(type -> type.type() == family.type() && type.isBuiltIn())
        ? constants.element(family.type(), random)
        : null;
  }

  /** Rows from another program of this family, with the keys that stand for theirs here. */
  List<Row> adopted(List<Row> rows) {
    NavigableMap<Object, Object> known = representatives;
    return known == null
        ? rows
        : rows.stream()
            .map(
                row ->
                    row.key() == null ? row : row.with(Row.KEY, representative(row.key(), known)))
            .toList();
  }

  private boolean isNull(Trait permitted) {
    return nulls && random.nextInt(profile.has(permitted) ? 6 : 24) == 0;
  }

  private Object key(int index) {
    while (keys.size() <= index) {
      keys.add(null);
    }
    Object key = keys.get(index);
    if (key == null) {
      Object constant = constant(keyFamily, profile.keys(), constantOdds);
      key = usable(constant == null ? keyFamily.nth(index, salt) : constant);
      keys.set(index, key);
    }
    return key instanceof Twin twin && random.nextBoolean() ? twin.sibling() : key;
  }

  private Object usable(Object given) {
    Object key =
        given instanceof String text && profile.has(Trait.CASE_INSENSITIVE)
            ? LetterCase.folded(text)
            : given;
    if (profile.has(Profile.Habit.COST_FOLLOWS_MAGNITUDE)) {
      key = modest(key);
    }
    return representatives == null ? key : representative(key, representatives);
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
