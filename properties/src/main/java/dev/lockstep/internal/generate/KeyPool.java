package dev.lockstep.internal.generate;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.model.Item;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The keys and values of one program, all of one family. */
final class KeyPool {
  /** Java shares the boxes of numbers this small, so a reproducer keeps their identity. */
  private static final int SHARED_BOXES = 100;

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
  private final @Nullable TreeMap<Object, Object> representatives;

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
      keys.add(
          representatives == null ? key : representatives.computeIfAbsent(key, first -> first));
    }
    return keys.get(index);
  }
}
