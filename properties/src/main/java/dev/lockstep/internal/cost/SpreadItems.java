package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.List;
import java.util.Optional;

/**
 * Numbered keys with well-spread hashes, and their values, as objects and as Java.
 *
 * @param keyType the type of the keys, which count their calls if it is the ranked key
 */
record SpreadItems(ElementType keyType, ElementType valueType) {
  private static final List<ElementType> KEY_TYPES =
      List.of(ElementType.RANKED_KEY, ElementType.INTEGER, ElementType.LONG, ElementType.STRING);

  /** An odd factor, so that distinct numbers stay distinct. */
  private static final int SCATTER = 0x9E3779B9;

  /** Empty if the subject cannot take thousands of such keys. */
  static Optional<SpreadItems> of(Profile profile) {
    ElementType valueType = profile.values().get(0);
    ElementType numbered =
        profile.values().contains(ElementType.INTEGER) ? ElementType.INTEGER : valueType;
    return KEY_TYPES.stream()
        .filter(profile.keys()::contains)
        .filter(type -> numbered.equals(ElementType.INTEGER) || !profile.has(Trait.UNIQUE_VALUES))
        .findFirst()
        .map(type -> new SpreadItems(type, numbered));
  }

  boolean countsCalls() {
    return keyType.equals(ElementType.RANKED_KEY);
  }

  Object key(int number, CountedKey.Counter counter) {
    int spread = (number + 1) * SCATTER & Integer.MAX_VALUE;
    if (countsCalls()) {
      return new CountedKey.Sortable(spread, spread, counter);
    } else if (keyType.equals(ElementType.STRING)) {
      return "k" + spread;
    }
    return keyType.equals(ElementType.LONG) ? (Object) (long) spread : (Object) spread;
  }

  Object value(int number) {
    return valueType.equals(ElementType.INTEGER) ? number + 1 : valueType.nth(0);
  }

  String keyTypeName() {
    return countsCalls() ? "Key" : Literals.typeName(keyType.type());
  }

  String valueSource(String number) {
    return valueType.equals(ElementType.INTEGER)
        ? number + " + 1"
        : Literals.source(valueType.nth(0));
  }

  /** The members of a reproducer that give it {@code key(int)}. */
  String keySource() {
    String key =
        countsCalls()
            ? "new Key(spread, spread)"
            : keyType.equals(ElementType.STRING)
                ? "\"k\" + spread"
                : keyType.equals(ElementType.LONG) ? "(long) spread" : "spread";
    return (countsCalls() ? CountedKey.source(true) + "\n" : "")
        + LoopSource.method(
            "static " + keyTypeName() + " key(int i)",
            List.of(
                "int spread = (i + 1) * 0x"
                    + Integer.toHexString(SCATTER)
                    + " & Integer.MAX_VALUE;",
                "return " + key + ";"));
  }
}
