package dev.lockstep.internal.element;

import dev.lockstep.report.CannotCheckException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A type of key, element or value, as a numbered supply of distinct instances.
 *
 * @param distinct how many instances {@link #nth} can give
 */
public record ElementType(Class<?> type, int distinct, IntFunction<Object> supply) {
  private static final int PLENTY = 1 << 20;

  public static final ElementType STRING = new ElementType(String.class, PLENTY, ElementType::word);
  public static final ElementType INTEGER = new ElementType(Integer.class, PLENTY, i -> i + 1);
  public static final ElementType LONG = new ElementType(Long.class, PLENTY, i -> i + 1L);
  public static final ElementType KEY =
      new ElementType(Key.class, PLENTY, i -> new Key(i + 1, i + 1));
  public static final ElementType RANKED_KEY =
      new ElementType(RankedKey.class, PLENTY, i -> new RankedKey(i + 1, i + 1));

  /** What a collection of any object is given. */
  public static final List<ElementType> GENERAL = List.of(STRING, INTEGER, LONG, KEY, RANKED_KEY);

  /** Tried when a subject takes none of the general types. */
  public static final List<ElementType> SPECIAL =
      List.of(
          new ElementType(Short.class, Short.MAX_VALUE, i -> (short) (i + 1)),
          new ElementType(Byte.class, 255, i -> (byte) (i + 1)),
          new ElementType(Character.class, 20_000, i -> (char) ('a' + i)),
          new ElementType(Double.class, PLENTY, i -> i + 1.0),
          new ElementType(Float.class, PLENTY, i -> i + 1f),
          new ElementType(Boolean.class, 2, i -> i == 0));

  /** The types that stand for {@code type}: one, or all general ones for Object. Empty if none. */
  public static List<ElementType> standingFor(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    if (constants != null && constants.length > 0) {
      return List.of(new ElementType(type, constants.length, i -> constants[i]));
    }
    List<ElementType> general =
        GENERAL.stream().filter(each -> type.isAssignableFrom(each.type)).toList();
    return general.isEmpty()
        ? SPECIAL.stream().filter(each -> each.type == type).toList()
        : general;
  }

  /** As {@link #standingFor}, for a type that a user named. */
  public static List<ElementType> required(Class<?> type) {
    List<ElementType> types = standingFor(type);
    if (types.isEmpty()) {
      throw new CannotCheckException(
          "Lockstep cannot make elements of "
              + type.getName()
              + ". Use Object, String, a boxed primitive or an enum; the JUnit API also takes a jqwik Arbitrary.");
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

  public String name() {
    return type.getSimpleName();
  }

  private static String word(int index) {
    String letter = String.valueOf((char) ('a' + index % 26));
    // Interned, as a literal in a reproducer is.
    return (index < 26 ? letter : word(index / 26 - 1) + letter).intern();
  }
}
