package dev.lockstep.internal.element;

import dev.lockstep.report.CannotCheckException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A type of key, element or value, as a numbered supply of distinct instances.
 *
 * @param distinct how many instances {@link #nth} can give
 * @param formula writes {@link #nth} as Java, given the Java for its number; null if nothing can
 */
public record ElementType(
    Class<?> type,
    int distinct,
    IntFunction<Object> supply,
    @Nullable UnaryOperator<String> formula) {
  /** The remedy for a type that Lockstep cannot make. */
  public static final String HOW_TO_SUPPLY =
      "Give --keys or --values a lambda from an int, such as 'i -> new Point(i, -i)'; the JUnit API takes a jqwik Arbitrary.";

  private static final int PLENTY = 1 << 20;

  /** Interning is slow. Threads may race to fill a slot, as they all put the same object there. */
  private static final @Nullable String[] WORDS = new String[NumberedElements.MOST];

  public static final ElementType STRING =
      new ElementType(String.class, PLENTY, ElementType::word, "word(%s)"::formatted);
  public static final ElementType INTEGER =
      new ElementType(Integer.class, PLENTY, i -> i + 1, "%s + 1"::formatted);
  public static final ElementType LONG =
      new ElementType(Long.class, PLENTY, i -> i + 1L, "%s + 1L"::formatted);
  public static final ElementType KEY =
      new ElementType(
          Key.class, PLENTY, i -> new Key(i + 1, i + 1), "new Key(%1$s + 1, %1$s + 1)"::formatted);
  public static final ElementType RANKED_KEY =
      new ElementType(
          RankedKey.class,
          PLENTY,
          i -> new RankedKey(i + 1, i + 1),
          "new RankedKey(%1$s + 1, %1$s + 1)"::formatted);

  /** What a collection of any object is given. */
  public static final List<ElementType> GENERAL = List.of(STRING, INTEGER, LONG, KEY, RANKED_KEY);

  /** Tried when a subject takes none of the general types. */
  public static final List<ElementType> SPECIAL =
      List.of(
          new ElementType(Short.class, Short.MAX_VALUE, i -> (short) (i + 1)),
          new ElementType(Byte.class, 255, i -> (byte) (i + 1)),
          new ElementType(Character.class, 20_000, i -> (char) ('a' + i)),
          new ElementType(Double.class, PLENTY, i -> i + 1.0, "%s + 1.0"::formatted),
          new ElementType(Float.class, PLENTY, i -> i + 1f, "%s + 1f"::formatted),
          new ElementType(Boolean.class, 2, i -> i == 0));

  public ElementType(Class<?> type, int distinct, IntFunction<Object> supply) {
    this(type, distinct, supply, null);
  }

  /** The types that stand for {@code type}: one, or all general ones for Object. Empty if none. */
  public static List<ElementType> standingFor(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    if (constants != null && constants.length > 0) {
      return List.of(new ElementType(type, constants.length, i -> constants[i]));
    }
    List<ElementType> general =
        GENERAL.stream().filter(each -> type.isAssignableFrom(each.type)).toList();
    return general.isEmpty()
        ? SPECIAL.stream()
            .filter(each -> each.type == type)
            .findFirst()
            .or(() -> ValueTypes.of(type))
            .stream()
            .toList()
        : general;
  }

  /** As {@link #standingFor}, for a type that a user named. */
  public static List<ElementType> required(Class<?> type) {
    List<ElementType> types = standingFor(type);
    if (types.isEmpty()) {
      throw new CannotCheckException(
          "Lockstep cannot make elements of " + type.getName() + ". " + HOW_TO_SUPPLY);
    }
    return types;
  }

  /** A user's own type, given as distinct instances. */
  public static ElementType of(List<?> instances) {
    List<Object> copy = List.copyOf(instances);
    Class<?> first = copy.get(0).getClass();
    return new ElementType(
        copy.stream().allMatch(first::isInstance) ? first : Object.class, copy.size(), copy::get);
  }

  /** The plainest instances come first: "a", "b", "c" or 1, 2, 3. Wraps round past the last. */
  public Object nth(int index) {
    return supply.apply(index % distinct);
  }

  public List<Object> first(int count) {
    return IntStream.range(0, Math.min(count, distinct)).mapToObj(this::nth).toList();
  }

  /** Whether any value of the type will do, as opposed to only those that a user supplied. */
  public boolean isBuiltIn() {
    return GENERAL.contains(this) || SPECIAL.contains(this);
  }

  /** Whether instances have no hash code of their own, so that each equals only itself. */
  public boolean hasIdentityHash() {
    Object sample = nth(0);
    return sample.hashCode() == System.identityHashCode(sample);
  }

  /** A supply is a function, so two types are the same only if they share it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementType each && each.supply == supply;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(supply);
  }

  public String name() {
    return type.getSimpleName();
  }

  private static String word(int index) {
    String word = index < WORDS.length ? WORDS[index] : null;
    if (word == null) {
      // Interned, as a literal in a reproducer is.
      word =
          (index < 26 ? "" : word(index / 26 - 1))
              .concat(String.valueOf((char) ('a' + index % 26)))
              .intern();
      if (index < WORDS.length) {
        WORDS[index] = word;
      }
    }
    return word;
  }
}
