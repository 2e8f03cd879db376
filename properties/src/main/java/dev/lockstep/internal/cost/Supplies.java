package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.CountedKey;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.source.JavaText;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The numbered keys and values that the cost laws fill a subject with. */
final class Supplies {
  private static final List<ElementType> SPREAD_TYPES =
      List.of(ElementType.RANKED_KEY, ElementType.INTEGER, ElementType.LONG, ElementType.STRING);

  private Supplies() {}

  static ElementType of(Class<?> type, String formula, IntFunction<Object> supply) {
    return new ElementType(
        type, Integer.MAX_VALUE, supply, number -> JavaText.substitute(formula, "$n", number));
  }

  /** Numbers, or else one value for all keys; empty if the subject would refuse that. */
  static Optional<ElementType> values(Profile profile) {
    if (profile.values().contains(ElementType.INTEGER)) {
      return Optional.of(ElementType.INTEGER);
    }
    ElementType type = profile.values().get(0);
    return profile.has(Trait.UNIQUE_VALUES)
        ? Optional.empty()
        : Optional.of(of(type.type(), Literals.source(type.nth(0)), i -> type.nth(0)));
  }

  /**
   * Keys in a scattered order, which count their calls if the subject takes any object. Empty if it
   * cannot take thousands of them.
   */
  static Optional<ElementType> spreadKeys(Profile profile, CountedKey.Counter counter) {
    List<ElementType> spread =
        List.of(
            of(
                CountedKey.Sortable.class,
                "key($n)",
                i -> new CountedKey.Sortable(spread(i), spread(i), counter)),
            of(Integer.class, "spread($n)", Supplies::spread),
            of(Long.class, "(long) spread($n)", i -> (long) spread(i)),
            of(String.class, "\"k\" + spread($n)", i -> "k" + spread(i)));
    return SPREAD_TYPES.stream()
        .filter(profile.keys()::contains)
        .findFirst()
        .map(type -> spread.get(SPREAD_TYPES.indexOf(type)));
  }

  /** The factor is odd, so distinct numbers stay distinct. */
  private static int spread(int number) {
    return (number + 1) * 0x9E3779B9 & Integer.MAX_VALUE;
  }
}
